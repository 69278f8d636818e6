#include "accel/run/object_file.h"

#include <fcntl.h>
#include <link.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <string_view>
#include <vector>

#include "accel/connection.h"
#include "accel/tally.h"

namespace kronpoly::accel {
namespace {

/// It is empty if the file cannot be read.
class MappedFile {
 public:
  explicit MappedFile(const std::string& path) {
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0) return;
    struct stat status {};
    const auto size = static_cast<size_t>(fstat(file, &status) == 0 ? status.st_size : 0);
    void* start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0);
    close(file);
    if (start != MAP_FAILED) bytes_ = {static_cast<const char*>(start), size};
  }
  ~MappedFile() { munmap(const_cast<char*>(bytes_.data()), bytes_.size()); }
  MappedFile(const MappedFile&) = delete;
  MappedFile& operator=(const MappedFile&) = delete;

  [[nodiscard]] std::string_view from(size_t offset) const {
    return bytes_.substr(std::min(offset, bytes_.size()));
  }

  /// All zeros past the end of the file.
  template <class Record>
  [[nodiscard]] Record read(size_t offset, size_t index = 0) const {
    Record record{};
    from(offset + index * sizeof record).copy(reinterpret_cast<char*>(&record), sizeof record);
    return record;
  }

 private:
  std::string_view bytes_;
};

/// The symbols of NTL's functions that the file needs from other objects.
std::vector<std::string> imports(const MappedFile& file) {
  std::vector<std::string> names;
  const auto header = file.read<ElfW(Ehdr)>(0);
  if (std::memcmp(header.e_ident, ELFMAG, SELFMAG) != 0) return names;
  for (size_t i = 0; i < header.e_shnum; ++i) {
    const auto table = file.read<ElfW(Shdr)>(header.e_shoff, i);
    if (table.sh_type != SHT_DYNSYM) continue;
    const size_t strings = file.read<ElfW(Shdr)>(header.e_shoff, table.sh_link).sh_offset;
    const size_t size = std::min<size_t>(table.sh_size, file.from(table.sh_offset).size());
    for (size_t j = 0; j < size / sizeof(ElfW(Sym)); ++j) {
      const auto symbol = file.read<ElfW(Sym)>(table.sh_offset, j);
      const std::string_view name = file.from(strings + symbol.st_name);
      if (symbol.st_shndx == SHN_UNDEF && name.substr(0, 7) == "_ZN3NTL") {
        names.emplace_back(name.substr(0, name.find('\0')));
      }
    }
  }
  return names;
}

/// A function belongs to the first part whose mark is in its name or its parameters.
constexpr struct {
  const char* mark;
  const char* part;
} parts[] = {
    {"fftRep", "fftRep"},
    {"FFTRep", "FFTRep"},
    {"LLL", "lattice reduction"},
    {"BKZ", "lattice reduction"},
    {"berlekamp(", "berlekamp"},
    {"Berlekamp(", "berlekamp"},
    {"Mat<", "matrices"},
    {"RR", "RR"},
    {"quad_float", "quad_float"},
    {"xdouble", "xdouble"},
    {"PlainMul(", "PlainMul"},
    {"FFTMul(", "FFTMul"},
    {"PowerMod(ZZ&", "powers of integers"},
};

}  // namespace

/// A stripped copy of NTL still has its error messages. This one is from its integers, which every
/// program needs and no header has. It is in two parts, or this program would hold it too.
bool holds_ntl(const std::string& path) {
  const std::string message = std::string("negative size allocation in ").append("_ntl_zgetlength");
  return MappedFile(path).from(0).find(message) != std::string_view::npos;
}

std::set<std::string> parts_left_to_ntl(const std::string& path) {
  std::set<std::string> found;
  for (const std::string& symbol : imports(MappedFile(path))) {
    const std::string name = function_name(symbol.c_str());
    // Members, such as those of an fftRep within a Modulus, and data show no work of the program's.
    const bool is_function =
        name.find('(') != std::string::npos && name.find("::") > name.find('(');
    if (!is_function || std::count(std::begin(symbols), std::end(symbols), symbol) != 0) continue;
    for (const auto& each : parts) {
      if (name.find(each.mark) == std::string::npos) continue;
      found.insert(each.part);
      break;
    }
  }
  return found;
}

}  // namespace kronpoly::accel
