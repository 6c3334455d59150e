package org.discern.delimited;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.conformance.Tables;
import org.discern.importing.WhiteboardImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Other tools' files. A case is a file with a bar for each line end, its options, and what must
 * come of it. The option "labels" holds the sample sheet itself, or is a switch for the usual one.
 */
class ConventionsTest {
  private static final String SHEET = "sample,class|u,A|v,B";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      Protein IDs,Majority protein IDs,Peptides,Peptides u,Score,Intensity,Intensity u,Intensity v,iBAQ,iBAQ peptides,LFQ intensity u,LFQ intensity v,MS/MS count u,Only identified by site,Reverse,Potential contaminant,id|g,g,3,2,9.5,15,7,8,4,4,1,2,5,,,,0|d,d,3,2,9.5,15,7,8,4,4,3,4,5,,+,,1|c,c,3,2,9.5,15,7,8,4,4,3,4,5,,,+,2|s,s,3,2,9.5,15,7,8,4,4,3,4,5,+,,,3 => labels => MaxQuant
      Protein.IDs,Score,LFQ.intensity.u,LFQ.intensity.v|g,7,1,2|REV__a,7,3,4|CON__b,7,3,4 => labels => MaxQuant
      Protein IDs,iBAQ peptides,iBAQ u,iBAQ v,LFQ intensity u,LFQ intensity v|g,5,1,2,3,4 => labels;sample-prefix=ibaq => MaxQuant
      Sequence,Mass,Leading razor protein,PEP,Intensity,Intensity u,Intensity v,Reverse,Contaminant|g,900.4,P1,0.01,3,1,2,,|AAK,800.4,P2,0.01,3,1,2,,+ => labels => MaxQuant
      Protein IDs,Q-value,u,v,Reverse,Sequence coverage [%]|g,0,1,2,,12.5|h,0,3,4,+,7 => labels => MaxQuant
      sample,class,g,REV__a,CON__b|u,A,1,3,4|v,B,2,5,6 => `` => MaxQuant
      u,v,Score,Reverse,Protein IDs|#!{Description}a,b,c,d,e|#!{Type}E,E,N,C,T|#!{C:Arm}A,B,,,|#!{N:Age}40,50,,,|1,2,7,,g|3,4,7,+,d => `` => Perseus, MaxQuant
      u,v,N: Score,T: Gene names|1,2,7,g => labels => Perseus
      gene,u,v|N_multimapping,9,8|N_noFeature,9,8|N_ambiguous,9,8|g,1,2 => labels => STAR
      sample,N_unmapped,N_ambiguous,g,class|u,9,9,1,A|v,8,8,2,B => `` => STAR
      gene,u,v|g,1,2|no_feature,9,8|ambiguous,9,8|too_low_aQual,0,0|not_aligned,0,0|alignment_not_unique,9,8 => labels => HTSeq
      sample,g,X__no_feature,class|u,1,9,A|v,2,8,B => `` => HTSeq
      Gene Family,u,v|UNMAPPED,9,8|UNGROUPED,9,8|g,1,2 => labels => HUMAnN
      Code Class,Name,Accession,u,v|Positive,POS_A(128),E1,9,8|Negative,NEG_A(0),E2,0,1|SpikeIn,ath,E3,5,6|Endogenous1,g,N1,1,2 => labels => NanoString
      Probe Name,Accession #,Class Name,Avg Count,%CV,u,v|g,N1,Endogenous,1.5,47,1,2|POS_F,E1,Positive,9,3,9,9 => labels => NanoString
      File Name,,,u,v|Lane ID,,,1,2|FOV Count,,,280,280|Code Class,Name,Accession,,|Endogenous,g,N1,1,2|Negative,NEG_B(0),E1,3,4 => labels => NanoString
      gene,u,v|g,1,2|POS_A,9,8|NEG_H(0),0,1 => labels => NanoString
      Hybridization REF,u,v|gene_id,normalized_count,normalized_count|g,1,2 => labels => MAGE-TAB
      id,u,v|gene,TPM,TPM|g,1,2 => labels => two header lines
      FID IID PAT MAT SEX PHENOTYPE g|1 u 0 0 1 2 1|2 v 0 0 2 1 2 => labels => PLINK
      `#FID\tIID\tPAT\tMAT\tSEX\tPHENOTYPE\tg|0\tu\t0\t0\t1\t-9\t1|0\tv\t0\t0\tNA\t-9\t2` => labels => PLINK
      CHR,SNP,(C)M,POS,COUNTED,ALT,u,v|1,g,0,500,A,G,1,2 => labels => PLINK
      label,Group,numOtus,g|0.03,u,1,1|0.03,v,1,2 => labels=group,treatment|u,A|v,B;class=treatment => mothur
      Representative_Sequence,total,u,v|g,3,1,2 => labels => mothur
      Gene Symbol,Locus ID,Cytoband,u,v|g,7157,17p13,1,2 => labels => GISTIC
      Geneid,Chr,Start,End,Strand,Length,gene_version,level,u,v|g,1,1,9,+,9,4,2,1,2 => labels => featureCounts
      `sample-id,class,g|#q2:types,categorical,numeric|# a note, with, commas|u,A,1|v,B,2` => `` => QIIME 2
      `#OTU ID,u,v|g,1,2` => labels=#SampleID,class|#a note|#q2:types,categorical|u,A|v,B => QIIME 2 (in the sample sheet)
      gene,u,v,w|g,1,2,3 => labels=SAMPLE_ID,class|u,A|v,B|w,[Not Evaluated];missing=none => TCGA (in the sample sheet)
      gene,u,v,w|g,1,2,3 => labels=barcode,class|alias,kind|CDE_ID:1,CDE_ID:2|u,A|v,B|w,'-- => TCGA (in the sample sheet)
      SampleID,Index,OlinkID,UniProt,Assay,MissingFreq,PlateID,QC_Warning,LOD,NPX|u,1,O1,P1,g,0.1,p1,Pass,0.5,1|v,2,O1,P1,g,0.1,p2,Pass,0.6,2|CONTROL_SAMPLE_1,3,O1,P1,g,0.1,p1,Pass,0.5,7|u,1,O2,P2,Incubation control 1,0,p1,Pass,0,9 => labels => Olink
      Well,Omit,Sample Name,Target Name,Task,CT,Ct Mean|1,false,u,g,UNKNOWN,0.5,1|2,false,u,g,UNKNOWN,1.5,1|3,true,u,g,UNKNOWN,9,1|4,false,v,g,UNKNOWN,2,2|5,false,v,g,UNKNOWN,Undetermined,2|6,false,water,g,NTC,38,|7,false,,,,, => labels;replicates=mean => qPCR
      Well,Fluor,Target,Content,Sample,Cq|A1,SYBR,g,Unkn-01,u,1|A2,SYBR,g,Unkn-01,u,0|A3,SYBR,g,Unkn-01,u,9|A4,SYBR,g,Unkn-02,v,2|A5,SYBR,g,Std-01,s,5 => labels;replicates=median => qPCR
      mouse,what,level,class|u,g,1,A|v,g,2,B => sample-column=mouse;feature-column=what;value-column=level => long table
      """)
  void readsWhatAToolMeant(String file, String options, String tool) throws IOException {
    Table table = read(file, options);

    assertThat(Tables.summary(table)).isEqualTo("u:A v:B g=1/2");
    assertThat(table.origin().assumptions()).containsEntry("conventions", tool);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      Protein IDs,Intensity u,Intensity v,LFQ intensity u,LFQ intensity v|g,1,2,3,4 => labels=sample,class|Intensity u,A|Intensity v,B => Intensity u:A Intensity v:B g=1/2
      Proteins,Positions within proteins,Protein,Localization prob,Amino acid,Position,Intensity,Intensity___1,Intensity u,Intensity v,Intensity u___1,Intensity v___1,Ratio mod/base u|P1,5,P1,0.9,S,5,3,3,1,2,1,2,7|P1,9,P1,0.9,T,9,3,3,3,4,1,2,7 => labels => u:A v:B P1_S5=1/2 P1_T9=3/4
      Protein IDs,Reporter intensity corrected 1,Reporter intensity corrected 1 x,Reporter intensity corrected 2 x,Reporter intensity 1 x,Reporter intensity count 1 x|g,9,1,2,3,4 => labels=sample,class|1 x,A|2 x,B => 1 x:A 2 x:B g=1/2
      Protein IDs,LFQ intensity u,LFQ intensity v|g,1,2|CON__b,3,4 => labels;keep=CON__b => u:A v:B g=1/2 CON__b=3/4
      gene,length,tpm_u,tpm_v,count_u,count_v|g,9,1,2,3,4 => labels;sample-prefix=tpm => u:A v:B g=1/2
      Hybridization REF,u,u,v,v|gene_id,raw_count,scaled_estimate,raw_count,scaled_estimate|g,1,0.1,2,0.2 => labels;sample-prefix=raw_count => u:A v:B g=1/2
      Code Class,Name,u,v|Endogenous,g,1,2|Housekeeping,ACTB,3,4 => labels => u:A v:B g=1/2 ACTB=3/4
      sample,class,g,h|units,,mg,mm|u,A,1,3|v,B,2,4 => unlabelled => u:A v:B g=1/2 h=3/4
      FID IID PAT MAT SEX PHENOTYPE g|f 007 0 0 1 2 1|f 008 0 0 1 0 1|f 009 0 0 2 -9 1|f 010 0 0 2 1 2 => `` => 007:2 010:1 g=1/2
      FID IID PAT MAT SEX PHENOTYPE g|a 1 0 0 1 2 1|b 1 0 0 2 1 2 => keep=SEX => a_1:2 b_1:1 SEX=1/2 g=1/2
      FID IID PAT MAT SEX PHENOTYPE g|a u 0 0 1 0 1|b v 0 0 2 1 2 => `` => u:0 v:1 g=1/2
      sample,g|u,1|v,2|w,3|x,4 => labels=FID IID PHENO1|a u 1|b v 2|c w -9|d x 0;class=PHENO1 => u:1 v:2 g=1/2
      Geneid,Chr,Start,End,Strand,Length,rank,u.bam,v.bam|g,1,1,9,+,9,4,1,2 => unlabelled => u.bam:null v.bam:null g=1/2
      ,Unnamed: 0.1,Unnamed: 0,g,class|0,5,7,1,A|1,6,9,2,A|2,9,11,3,B => `` => 0:A 1:A 2:B g=1/2/3
      X,g,class|1,1,A|2,5,A|4,3,B => `` => 1:A 2:A 4:B g=1/5/3
      ,X.1,X,g,class|1,1,u,1,A|2,2,v,2,A|3,3,w,3,B => `` => u:A v:A w:B g=1/2/3
      ...1,animal,g,class|1,u,1,A|2,v,2,A|3,w,3,B => `` => u:A v:A w:B g=1/2/3
      ,symbol,u,v|0,g,1,2|1,h,3,4|5,i,5,6 => labels => u:A v:B g=1/2 h=3/4 i=5/6
      type,gene,u,v|coding,g,1,2|coding,h,3,4 => labels => u:A v:B g=1/2 h=3/4
      class,animal,g|A,a,1|A,b,2|A,c,3|B,d,4|B,e,5|B,f,6 => `` => a:A b:A c:A d:B e:B f:B g=1/2/3/4/5/6
      n,barcode,g|5,u,1|3,v,2 => labels => u:A v:B g=1/2
      sample,class,age,p,q|u,NC,0,AA,NoCall|v,AD,5,AB,BB|w,AD,7,NC,00 => `` => u:NC v:AD w:AD age=0/5/7 p=AA/AB/- q=-/BB/-
      snp,u,v,w|class,NC,AD,AD|p,0/0,./.,0/1|q,--,--,-- => `` => u:NC v:AD w:AD p=0/0/-/0/1 q=-/-/-
      sample,class,rs1,rs2|u,NC,0,NoCall|v,AD,--,2 => `` => u:NC v:AD rs1=0/- rs2=-/2
      gene,u,v,w|g,1,2,3 => labels=case_id,case_submitter_id,class|a,u,A|b,v,--|c,w,not reported => u:A g=1
      Protein IDs,Intensity Type 1,Intensity Type 2|g,1,2 => labels=sample,class|Type 1,A|Type 2,B => Type 1:A Type 2:B g=1/2
      X,sample,g,class|9,u,1,A|2,v,2,A|4,w,3,B => `` => u:A v:A w:B g=1/2/3
      sample,g,Unnamed: 0_y,class|u,1,4,A|v,2,7,A|w,3,9,B => `` => u:A v:A w:B g=1/2/3
      sample,X,g,class|a,2,1,A|b,1,1,A|c,3,2,A|d,6,7,B|e,5,8,B|f,4,7,B => `` => a:A b:A c:A d:B e:B f:B g=1/1/2/7/8/7
      Info,Info,Lipids,Lipids,Salts|sample,class,g,h,i|u,A,1,3,5|v,B,2,4,6 => `` => u:A v:B g=1/2 h=3/4 i=5/6
      panel,Lipids,Lipids,Salts|marker,g,h,i|sample,,,|u,1,3,5|v,2,4,6 => labels => u:A v:B g=1/2 h=3/4 i=5/6
      Protein IDs,LFQ intensity u,LFQ intensity v|g,1,2|P1;CON__P1,3,4 => labels => u:A v:B g=1/2
      probeset_id,u,v|AX-1,-1,2|AX-2,0,1 => labels => u:A v:B AX-1=-/2 AX-2=0/1
      sample,class,age|u,A,[Not Available]|v,B,50 => `` => u:A v:B age=-/50
      class,A,A,B,B|g,1,2,3,4|h,5,6,7,8 => `` => column 2:A column 3:A column 4:B column 5:B g=1/2/3/4 h=5/6/7/8
      diet,A,A,B|site,x,y,x|subject_id,01,02,03|g,1,2,3 => `` => 01:A 02:A 03:B g=1/2/3
      diet,A,A,B|site,x,y,x|subject_id,01,02,03|g,1,2,3 => class=site => 01:x 02:y 03:x g=1/2/3
      Gene,Symbol,A,A,B|Gene,Symbol,u,v,w|g,TP53,1,2,3 => `` => u:A v:A w:B g=1/2/3
      ,A,A.1,B|,u,v,w|g,1,2,3|h,1,2,3|i,1,2,3|j,1,2,3 => ignore=h,i,j => u:A v:A w:B g=1/2/3
      arm,,A,A,B|mouse,,u,v,w|gene,symbol,,,|g,TP53,1,2,3 => `` => u:A v:A w:B g=1/2/3
      sample,u,v|group,A,B|gene,,|g,1,2 => `` => u:A v:B g=1/2
      Sample,u,v,w,x|Diet,A,A,B,B|g,1,2,3,4 => `` => u:A v:A w:B x:B g=1/2/3/4
      sample,arm,age,gene,value|u,A,40,g,1|u,A,40,h,3|v,B,50,g,2|v,B,50,h,4|w,B,60,h,5 => class=arm => u:A v:B w:B g=1/2/- h=3/4/5
      gene,sample,tpm|g,u,1|g,v,2|h,u,<LOD|h,v,4 => labels;below=<LOD => u:A v:B g=1/2 h=-Infinity/4
      Sample,Target,Cт|u,g,20|v,g,Undetermined|u,h,21|v,h,22 => labels => u:A v:B g=20/Infinity h=21/22
      SampleID,OlinkID,Assay,NPX|u,O1,IL6,1|v,O1,IL6,2|u,O2,IL6,3|v,O2,IL6,4 => labels => u:A v:B IL6_O1=1/2 IL6_O2=3/4
      gene,P.1.01A,P.12.01A|g,1,2 => labels=PATIENT_ID,class|P-12,B|P-1,A;partial-names => P.1.01A:A P.12.01A:B g=1/2
      gene,P.1.01A,P.1.06A,P.2.01A|g,1,2,3 => labels=PATIENT_ID,class|P-1,A|P-2,B;partial-names => P.1.01A:A P.1.06A:A P.2.01A:B g=1/2/3
      id,class,g|u,A,1|v,,2|w,B,3|x,,4 => empty-classes=fill => u:A v:A w:B x:B g=1/2/3/4
      id,class,g|u,A,1|v,,2|w,B,3|x,,4 => empty-classes=drop => u:A w:B g=1/3
      gene,x,u,w,v,y|g,4,1,3,2,5 => labels=sample,class|u,A|v,|w,B|x,;empty-classes=fill => x:B u:A w:B v:A g=4/1/3/2
      label,Group,numOtus,g|0.03,u,1,1|0.03,v,1,2|0.03,w,1,3 => labels=group,treatment|u,A|v,B|w,B => u:A v:B w:B g=1/2/3
      """)
  void readsOtherLayouts(String file, String options, String summary) throws IOException {
    assertThat(Tables.summary(read(file, options))).isEqualTo(summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      sample,class,Reverse,Score|u,A,+,1|v,B,-,2 => ``
      sample,class,LFQ intensity p,LFQ intensity q|u,A,1,2|v,B,3,4 => ``
      Protein IDs,u,v,Score|g,1,2,3 => unlabelled;features-in=rows
      gene,u,v|ambiguous,1,2|N_unmapped,3,4|CON__a,5,6 => labels
      gene,u,v|POS_101.2,1,2|NEG_88.1,3,4|POS_A,5,6 => labels
      sample,g,class|POS_A,1,A|NEG_A,2,B => ``
      sample,SEX,MAT,PHENOTYPE|u,1,0,-9|v,2,5,0 => ``
      label,sample,numOtus|A,u,5|B,v,7 => ``
      X,Y,class|1,5,A|2,3,A|3,9,B => ``
      X,g,class|3,5,A|1,3,A|2,9,B => ``
      sample,X,class|u,1,A|v,2,A|w,3,B => ``
      ,description,u,v|7157,a kinase,1,2|672,a ligase,3,4|1956,a receptor,5,6 => labels
      gene,transcript,u,v|g,t1,1,2|g,t2,3,4 => labels
      id,u,v|tissue,liver,liver|g,1,2 => labels
      id,class,state|u,A,CA|v,B,NC|w,B,TT => ``
      id,class,grade|u,A,AA|v,B,--|w,B,BB => ``
      id,class,note|u,A,[a]|v,B,Not Available => keep=note
      gene,u,u,v,v|kind,A,A,B,B|g,1,2,3,4 => ``
      class,g,g,h,h|A,1,2,3,4|A,2,3,4,5|B,5,6,7,8|B,6,7,8,9 => ``
      patient,gene,count,class|u,KRAS,1,A|v,KRAS,2,A|w,TP53,3,B|x,TP53,4,B => ``
      ,g,g,h,h,kind|a,1,2,3,4,A|b,2,3,4,5,A|c,5,6,7,8,B|d,6,7,8,9,B => ``
      gene,u,u,v,v|g,1,2,3,4|h,5,6,7,8 => unlabelled
      subject,target,value|u,A,1|u,B,2|v,A,3|v,B,4 => ``
      id,class,g|u,A,1|v,A,2|w,,3|x,B,4|y,,5|z,,6 => ``
      """)
  void leavesAnOrdinaryTableAlone(String file, String options) throws IOException {
    Table table = read(file, options);

    assertThat(table.origin().assumptions()).doesNotContainKey("conventions");
    assertThat(Tables.summary(table))
        .isEqualTo(Tables.summary(read(file, options + ";no-conventions")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      sample,gene,value|u,g,1|u,h,2|v,g,3|v,h,4|u,g,5 => labels => line 6: the sample "u" has a second value of "g", after that on line 2. If these are replicates, join them with `replicates=mean`
      sample,gene,raw,scaled|u,g,1,5|u,h,2,6|v,g,3,7|v,h,4,8 => labels => Give `value-column` one of: "raw", "scaled"
      mouse,what,level|u,g,1|v,g,2 => value-column=level => Give `sample-column` one of
      sample,gene,value|u,g,1|u,h,2|v,g,low|v,h,4 => labels => line 4: "low" in column 3 is no number
      sample,gene,value,class|u,g,1,A|u,h,2,B|v,g,3,B|v,h,4,B => `` => "class" has more than one value for the same "sample"
      sample,gene,value|u,g,1|u,h,2|v,g,3|v,h,4 => replicates=sum => takes mean or median
      Protein IDs,Ratio H/L normalized u,Intensity u,Intensity L u|g,1,2,3 => labels => `sample-prefix`: "Ratio H/L normalized", "Intensity"
      Hybridization REF,u,u,v,v|gene_id,raw_count,estimate,raw_count,estimate|g,1,0.1,2,0.2 => labels => `sample-prefix`: "raw_count", "estimate"
      u,v,Protein IDs|#!{C:Arm}A,B,|1,2,g => labels => no whole line #!{Type}
      u,v,Protein IDs|#!{Type},E,T|1,2,g => labels => no whole line #!{Type}
      gene,u,v|g,1,2 => labels;sample-prefix=LFQ => no heading starts with "LFQ"
      N_unmapped,9,9,9|N_multimapping,8,8,8|g,1,2,3 => unlabelled;features-in=rows => STAR's counts, with no header
      label,Group,numOtus,g|0.03,u,1,1|0.05,u,1,2 => labels => once for each label
      id,class,g|u,A,1|v,,2|w,B,3|x,,4 => `` => give `empty-classes=fill`
      gene,x,u,w,v|g,4,1,3,2 => labels=sample,class|u,A|v,|w,B|x, => give `empty-classes=fill`
      gene,P.1.01A,P.1.11A,P.2.01A|g,1,2,3 => labels=sample,class|P-1,A|P-2,B;partial-names => in more than one way
      id,class,g|u,A,1 => below=x;above=X => is given to both
      """)
  void asksWhereItCouldMisread(String file, String options, String cause) {
    assertThatThrownBy(() -> read(file, options))
        .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.INPUT)
        .hasMessageContaining(cause);
  }

  @Test
  void saysWhatWasLeftOutAndOneOptionKeepsIt() throws IOException {
    String file = "gene,u,v|N_unmapped,9,8|N_ambiguous,7,6|g,1,2";

    assertThat(read(file, "labels").origin().assumptions())
        .containsEntry("left out", "tallies (N_unmapped, N_ambiguous)");
    assertThat(Tables.summary(read(file, "labels;no-conventions")))
        .isEqualTo("u:A v:B N_unmapped=9/8 N_ambiguous=7/6 g=1/2");
  }

  @Test
  void takesLefsesFirstLineForTheClassesThoughItHasNoSubjects() {
    byte[] file =
        "diet\tA\tA\tB\tB\nsite\tx\ty\tx\ty\nk|p\t1\t2\t3\t4".getBytes(StandardCharsets.UTF_8);
    Table table = new Text(file).read();

    assertThat(table.samples().classSizes()).isEqualTo(Map.of("A", 2, "B", 2));
    assertThat(table.features()).extracting(Feature::name).containsExactly("k|p");
  }

  @Test
  void findsTheHeaderBelowAnInstrumentsSettings() throws IOException {
    StringBuilder file =
        new StringBuilder("* Setting = 1|".repeat(45) + "Well\tSample Name\tTarget Name\tCT");
    for (int gene = 0; gene < 12; gene++) {
      file.append("|A1\tu\tg%d\t20|A2\tv\tg%d\t30".formatted(gene, gene));
    }

    assertThat(read(file.toString(), "labels").features()).hasSize(12);
  }

  @Test
  void pointsOutALongTableWhoseHeadingsSayNothing() throws IOException {
    Table table =
        read(
            "mouse,what,level,class|u,g,1,A|u,h,2,A|u,i,3,A|v,g,4,B|v,h,5,B|v,i,6,B|w,g,7,B|w,h,8,B|w,i,9,B",
            "");

    assertThat(table.origin().warnings()).anyMatch(warning -> warning.contains("--sample-column"));
  }

  @Test
  void findsTheFeaturesOfAResultThatWasSavedWithoutAConvention() throws IOException {
    Path file =
        Files.writeString(folder.resolve("new.csv"), ",gene,u,v\n0,g,1,2\n1,h,3,4\n2,i,5,6");
    var importer = new WhiteboardImporter(List.of(new DelimitedReader()));

    assertThat(
            Tables.summary(importer.read(file, Tables.options("unlabelled;expected-features=1"))))
        .contains(" 1=3/4");
    assertThat(
            Tables.summary(importer.read(file, Tables.options("unlabelled;expected-features=h"))))
        .contains(" h=3/4");
  }

  private Table read(String file, String line) throws IOException {
    ReadOptions options = Tables.options(line);
    if (options.has(ReadOptions.LABELS)) {
      String sheet =
          options.get(ReadOptions.LABELS).filter(text -> text.contains("|")).orElse(SHEET);
      Path saved = Files.writeString(folder.resolve("sheet.csv"), sheet.replace('|', '\n'));
      options = options.with(ReadOptions.LABELS, saved.toString());
    }
    return Text.of(file).read(options);
  }
}
