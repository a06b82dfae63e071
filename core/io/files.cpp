#include "io/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <memory>
#include <system_error>
#include <utility>

#include "run/errors.h"

namespace couplet {
namespace {

namespace fs = std::filesystem;

std::string last_system_error() { return std::generic_category().message(errno); }

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (is_open()) close();
  }

  int number() const { return number_; }
  bool is_open() const { return number_ >= 0; }
  bool close() { return ::close(std::exchange(number_, -1)) == 0; }
  bool write(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t written = ::write(number_, bytes.data(), bytes.size());
      if (written < 0 && errno != EINTR) return false;
      if (written > 0) bytes.remove_prefix(written);
    }
    return true;
  }

 private:
  int number_;
};

/// Also through a link whose target does not exist yet.
fs::path behind_links(fs::path path) {
  std::error_code error;
  for (int hops = 0; hops < 40 && fs::is_symlink(path, error); ++hops) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

fs::path folder_of(const fs::path& path) { return path.has_parent_path() ? path.parent_path() : "."; }

/// Unlike mkstemp, this gives the permissions of any new file.
int create_temporary(const fs::path& folder, fs::path& temporary) {
  for (int attempt = 0;; ++attempt) {
    temporary = folder / (".couplet-" + std::to_string(getpid()) + '-' + std::to_string(attempt) + ".tmp");
    const int number = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (number >= 0 || errno != EEXIST) return number;
  }
}

}  // namespace

std::string read_stream(std::FILE* stream, const std::string& name, std::size_t limit) {
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), stream)) {
    if (bytes.size() + count > limit) {
      throw InputError("the file is larger than the limit of " + std::to_string(limit >> 20) + " MB", {name});
    }
    bytes.append(block.data(), count);
  }
  if (std::ferror(stream) != 0) throw InputError("cannot be read: " + last_system_error(), {name});
  return bytes;
}

std::string read_file(const fs::path& path, std::size_t limit) {
  const auto close = [](std::FILE* stream) { std::fclose(stream); };
  const std::unique_ptr<std::FILE, decltype(close)> stream(std::fopen(path.c_str(), "rb"), close);
  if (!stream) throw InputError("cannot be opened: " + last_system_error(), {path.string()});
  return read_stream(stream.get(), path.string(), limit);
}

void check_writable(const fs::path& path) {
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) throw WriteError(path.string(), last_system_error());
  if (exists && S_ISDIR(old.st_mode)) throw WriteError(path.string(), "it is a folder");
  if (exists && access(path.c_str(), W_OK) != 0) throw WriteError(path.string(), last_system_error());
  if (exists && !S_ISREG(old.st_mode)) return;
  if (access(folder_of(behind_links(path)).c_str(), W_OK | X_OK) != 0)
    throw WriteError(path.string(), last_system_error());
}

void write_file(const fs::path& path, std::string_view bytes) {
  check_writable(path);
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    Descriptor device(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!device.is_open() || !device.write(bytes) || !device.close())
      throw WriteError(path.string(), last_system_error());
    return;
  }

  const fs::path target = behind_links(path);
  fs::path temporary;
  Descriptor file(create_temporary(folder_of(target), temporary));
  if (!file.is_open()) throw WriteError(path.string(), last_system_error());
  if (exists) {  // Both may fail, as on FAT or for another's file; the bytes matter more.
    [[maybe_unused]] const int owned = fchown(file.number(), old.st_uid, old.st_gid);
    fchmod(file.number(), old.st_mode & 0777);
  }
  if (!file.write(bytes) || fsync(file.number()) != 0 || !file.close() ||
      rename(temporary.c_str(), target.c_str()) != 0) {
    const std::string cause = last_system_error();
    unlink(temporary.c_str());
    throw WriteError(path.string(), cause);
  }
  const Descriptor folder(open(folder_of(target).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (folder.is_open()) fsync(folder.number());
}

}  // namespace couplet
