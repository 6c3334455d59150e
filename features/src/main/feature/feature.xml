<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="discern-${project.version}">

  <!-- Deploying the KAR installs each feature that is not marked manual: discern-all alone. -->
  <feature name="discern-core" version="${project.version}" install="manual" description="Reads a table and selects features, with the built-in solver">
    <feature>scr</feature>
    <feature>config</feature>
    <requirement>osgi.implementation;filter:="(osgi.implementation=osgi.cm)"</requirement>
    <requirement>osgi.implementation;filter:="(osgi.implementation=osgi.metatype)"</requirement>
    <bundle>mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle>mvn:com.fasterxml.jackson.jr/jackson-jr-objects/${jackson.version}</bundle>
    <bundle>mvn:de.siegmar/fastcsv/${fastcsv.version}</bundle>
    <bundle>mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle>mvn:org.apache.commons/commons-math3/${commons-math.version}</bundle>
    <bundle>mvn:org.discern/discern-api/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-internal/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-import-core/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-import-delimited/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-discretization/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-filter/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-coverage/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-backend-dense/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-heuristics-search/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-heuristics-paper/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-jobs/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-supervision/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-report/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-commands/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-evaluation/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-engine/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-panel/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-audit/${project.version}</bundle>
    <bundle>mvn:org.discern/discern-cli/${project.version}</bundle>
  </feature>

  <feature name="discern-formats" version="${project.version}" install="manual" description="The readers of GEO, GCT, CLS, ARFF, LIBSVM and featureCounts files">
    <feature>discern-core</feature>
    <bundle>mvn:org.discern/discern-import-formats/${project.version}</bundle>
  </feature>

  <feature name="discern-xlsx" version="${project.version}" install="manual" description="The reader of xlsx workbooks">
    <feature>discern-core</feature>
    <bundle>mvn:org.discern/discern-import-xlsx/${project.version}</bundle>
  </feature>

  <feature name="discern-cells" version="${project.version}" install="manual" description="The readers of h5ad, 10x and Matrix Market files">
    <feature>discern-core</feature>
    <bundle>mvn:org.discern/discern-import-cells/${project.version}</bundle>
  </feature>

  <feature name="discern-parquet" version="${project.version}" install="manual" description="The reader of Parquet files">
    <feature>discern-core</feature>
    <bundle>mvn:org.discern/discern-import-parquet/${project.version}</bundle>
  </feature>

  <feature name="discern-ortools" version="${project.version}" install="manual" description="The backends glop, clp, scip and cp-sat, in a worker process">
    <feature>discern-core</feature>
    <bundle>mvn:org.discern/discern-backend-ortools/${project.version}</bundle>
  </feature>

  <feature name="discern-ojalgo" version="${project.version}" install="manual" description="The ojAlgo LP and MIP backend">
    <feature>discern-core</feature>
    <bundle>mvn:org.discern/discern-backend-ojalgo/${project.version}</bundle>
  </feature>

  <feature name="discern-commons-math" version="${project.version}" install="manual" description="The Commons Math LP backend">
    <feature>discern-core</feature>
    <bundle>mvn:org.discern/discern-backend-commons-math/${project.version}</bundle>
  </feature>

  <feature name="discern-shell" version="${project.version}" install="manual" description="The discern: commands of Karaf's shell">
    <feature>shell</feature>
    <feature>discern-core</feature>
    <bundle>mvn:org.discern/discern-shell/${project.version}</bundle>
  </feature>

  <!-- It opens a port, so discern-all leaves it out. -->
  <feature name="discern-web" version="${project.version}" install="manual" description="The web page and the HTTP API, on Jetty">
    <config name="org.apache.felix.http">
      org.apache.felix.http.host = 127.0.0.1
      org.osgi.service.http.port = 8181
    </config>
    <feature>discern-core</feature>
    <bundle>mvn:commons-io/commons-io/${commons-io.version}</bundle>
    <bundle>mvn:commons-fileupload/commons-fileupload/${fileupload.version}</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.http.servlet-api/${felix.servlet.version}</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.http.jetty12/${felix.jetty.version}</bundle>
    <bundle>mvn:org.discern/discern-web/${project.version}</bundle>
  </feature>

  <feature name="discern-all" version="${project.version}" description="Discern with every reader and backend, and the shell commands">
    <feature>discern-core</feature>
    <feature>discern-formats</feature>
    <feature>discern-xlsx</feature>
    <feature>discern-cells</feature>
    <feature>discern-parquet</feature>
    <feature>discern-ortools</feature>
    <feature>discern-ojalgo</feature>
    <feature>discern-commons-math</feature>
    <feature>discern-shell</feature>
  </feature>

  <!-- bin/discern and the clients read this file too. They skip Karaf's own features, so the bundles of scr are named here. -->
  <feature name="discern-launcher" version="${project.version}" install="manual" description="What bin/discern starts" hidden="true">
    <feature>discern-embedded</feature>
    <feature>discern-ortools</feature>
  </feature>

  <feature name="discern-serve" version="${project.version}" install="manual" description="What discern serve adds" hidden="true">
    <bundle>mvn:org.ops4j.pax.logging/pax-logging-api/${pax-logging.version}</bundle>
    <feature>discern-web</feature>
  </feature>

  <feature name="discern-embedded" version="${project.version}" install="manual" description="What the clients start: all that needs no native code" hidden="true">
    <bundle>mvn:org.osgi/org.osgi.util.function/${osgi.function.version}</bundle>
    <bundle>mvn:org.osgi/org.osgi.util.promise/${osgi.promise.version}</bundle>
    <bundle>mvn:org.osgi/org.osgi.service.component/${osgi.component.version}</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.scr/${scr.version}</bundle>
    <feature>discern-core</feature>
    <feature>discern-formats</feature>
    <feature>discern-xlsx</feature>
    <feature>discern-cells</feature>
    <feature>discern-parquet</feature>
    <feature>discern-ojalgo</feature>
    <feature>discern-commons-math</feature>
  </feature>
</features>
