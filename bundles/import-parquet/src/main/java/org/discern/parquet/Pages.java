package org.discern.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Unpacks the pages of one column in one group of rows, one at a time. */
final class Pages implements PageReader {
  private final ParquetFile file;
  private final ColumnMetaData chunk;
  private final long rows;
  private long position;
  private long dictionaryBytes;
  private long pageBytes;

  Pages(ParquetFile file, ColumnMetaData chunk, long rows) {
    this.file = file;
    this.chunk = chunk;
    this.rows = rows;
    position =
        chunk.getDictionary_page_offset() > 0
            ? chunk.getDictionary_page_offset()
            : chunk.getData_page_offset();
  }

  @Override
  public long getTotalValueCount() {
    return rows;
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    PageHeader header = file.decoded(() -> Util.readPageHeader(file.at(position)));
    return header.isSetDictionary_page_header() ? file.decoded(this::dictionary) : null;
  }

  private DictionaryPage dictionary() throws IOException {
    PageHeader header = header();
    DictionaryPageHeader own = header.getDictionary_page_header();
    dictionaryBytes = header.getUncompressed_page_size() + (long) Long.BYTES * own.getNum_values();
    file.sink().reserve(dictionaryBytes);
    return new DictionaryPage(
        unpacked(body(header), header.getUncompressed_page_size()),
        own.getNum_values(),
        Encoding.valueOf(own.getEncoding().name()));
  }

  @Override
  public DataPage readPage() {
    return file.decoded(this::page);
  }

  private DataPage page() throws IOException {
    PageHeader header = header();
    int size = header.getUncompressed_page_size();
    file.sink().reserve(size - pageBytes);
    pageBytes = size;
    byte[] body = body(header);
    if (header.isSetData_page_header()) {
      DataPageHeader own = header.getData_page_header();
      return new DataPageV1(
          unpacked(body, size),
          own.getNum_values(),
          size,
          null,
          Encoding.RLE,
          Encoding.valueOf(own.getDefinition_level_encoding().name()),
          Encoding.valueOf(own.getEncoding().name()));
    }
    // In version 2, the marks of missing values stand unpacked before the rest.
    DataPageHeaderV2 own = header.getData_page_header_v2();
    int marks = own.getRepetition_levels_byte_length();
    int start = marks + own.getDefinition_levels_byte_length();
    byte[] values = Arrays.copyOfRange(body, start, body.length);
    return DataPageV2.uncompressed(
        own.getNum_rows(),
        own.getNum_nulls(),
        own.getNum_values(),
        BytesInput.empty(),
        BytesInput.from(body, marks, start - marks),
        Encoding.valueOf(own.getEncoding().name()),
        own.isIs_compressed() && size > start
            ? unpacked(values, size - start)
            : BytesInput.from(values),
        null);
  }

  void release() {
    file.sink().reserve(-dictionaryBytes - pageBytes);
  }

  private PageHeader header() throws IOException {
    ParquetFile.Bytes in = file.at(position);
    PageHeader header = Util.readPageHeader(in);
    position = in.position();
    return header;
  }

  private byte[] body(PageHeader header) throws IOException {
    byte[] body = file.at(position).readNBytes(header.getCompressed_page_size());
    position += body.length;
    CRC32 sum = new CRC32();
    sum.update(body);
    if (header.isSetCrc() && header.getCrc() != (int) sum.getValue()) {
      throw new IOException("a page has the wrong checksum");
    }
    return body;
  }

  private BytesInput unpacked(byte[] packed, int size) throws IOException {
    byte[] plain =
        switch (chunk.getCodec()) {
          case UNCOMPRESSED -> packed;
          case SNAPPY -> block(new SnappyDecompressor(), packed, size);
          case LZ4_RAW -> block(new Lz4Decompressor(), packed, size);
          case ZSTD -> block(new ZstdDecompressor(), packed, size);
          case GZIP -> {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
              yield in.readNBytes(size + 1);
            }
          }
          default ->
              throw file.sink()
                  .refusal(
                      0,
                      "the file is packed with %s. Write it again with snappy, gzip or zstd, as in Python: pandas.read_parquet(FILE).to_parquet(\"table.parquet\")."
                          .formatted(chunk.getCodec()));
        };
    if (plain.length != size) {
      throw new IOException("a page has the wrong size");
    }
    return BytesInput.from(plain);
  }

  private static byte[] block(Decompressor codec, byte[] packed, int size) {
    byte[] plain = new byte[size];
    int length = codec.decompress(packed, 0, packed.length, plain, 0, size);
    return length == size ? plain : Arrays.copyOf(plain, length);
  }
}
