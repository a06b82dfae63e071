// Workbooks. A checksum would stop every mutation of an archive, so the input is its parts, between form
// feeds.
#include <zip.h>

#include <algorithm>
#include <string>

#include "io/task_file.h"
#include "io/tasks/workbook.h"
#include "tests/fuzz/fuzzing.h"

namespace {

std::string packed(std::string_view parts) {
  zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
  zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
  zip_source_keep(memory);
  const auto add = [&](const char* name, std::string_view text) {
    const zip_int64_t index =
        zip_file_add(archive, name, zip_source_buffer(archive, text.data(), text.size(), 0), 0);
    zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
  };
  add("xl/_rels/workbook.xml.rels",
      "<R><R Id='a' Type='/worksheet' Target='a.xml'/><R Id='b' Type='/sharedStrings' Target='b.xml'/>"
      "<R Id='c' Type='/styles' Target='c.xml'/></R>");
  for (const char* name : {"xl/a.xml", "xl/b.xml", "xl/workbook.xml", "xl/c.xml"}) {
    const std::string_view part = parts.substr(0, parts.find('\f'));
    add(name, part);
    parts.remove_prefix(std::min(part.size() + 1, parts.size()));
  }
  zip_close(archive);
  zip_stat_t stat;
  zip_source_stat(memory, &stat);
  std::string bytes(stat.size, '\0');
  zip_source_open(memory);
  zip_source_read(memory, bytes.data(), bytes.size());
  zip_source_close(memory);
  zip_source_free(memory);
  return bytes;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace couplet;
  const std::string bytes = packed(fuzzing::as_text(data, size));
  fuzzing::unless_refused([&] { return read_task(bytes); });
  sheets_with_numbers(bytes);
  return 0;
}
