#include "machines/next/esxdos/calls.hpp"

#include <fmt/core.h>

#include "core/formats/text.hpp"
#include "machines/next/esxdos/folder.hpp"

namespace spritescope::next {
namespace {

enum Hook : u8 {
    first_hook = 0x85,
    m_dosversion = 0x88,
    m_getsetdrv = 0x89,
    m_getdate = 0x8E,
    f_open = 0x9A,
    f_close = 0x9B,
    f_sync = 0x9C,
    f_read = 0x9D,
    f_seek = 0x9F,
    f_fgetpos = 0xA0,
    f_fstat = 0xA1,
    f_getcwd = 0xA8,
    f_stat = 0xAC,
    last_hook = 0xB1,
};

/// From `first_hook`.
constexpr std::array<const char*, last_hook + 1 - first_hook> hook_names{
    "DISK_FILEMAP", "DISK_STRMSTART", "DISK_STRMEND", "M_DOSVERSION", "M_GETSETDRV", "M_DRIVEINFO", "M_TAPEIN",
    "M_TAPEOUT",    "M_GETHANDLE",    "M_GETDATE",    "M_EXECCMD",    "M_AUTOLOAD",  "M_SETCAPS",   "M_DRVAPI",
    "M_GETERR",     "M_P3DOS",        "M_ERRH",       "reserved",     "reserved",    "F_MOUNT",     "F_UMOUNT",
    "F_OPEN",       "F_CLOSE",        "F_SYNC",       "F_READ",       "F_WRITE",     "F_SEEK",      "F_FGETPOS",
    "F_FSTAT",      "F_FTRUNCATE",    "F_OPENDIR",    "F_READDIR",    "F_TELLDIR",   "F_SEEKDIR",   "F_REWINDDIR",
    "F_GETCWD",     "F_CHDIR",        "F_MKDIR",      "F_RMDIR",      "F_STAT",      "F_UNLINK",    "F_TRUNCATE",
    "F_CHMOD",      "F_RENAME",       "F_GETFREE"};

enum class Outcome : u8 {
    done = 0,
    no_such_file = 5,
    invalid = 7,
    access_denied = 8,
    too_many_open = 12,
    bad_handle = 13,
    not_implemented = 20,
    read_only = 24,
};

/// Handle 0 is never given out, as many programs take it for "none".
constexpr int first_handle = 1;
constexpr u8 drive_c = 2 << 3;
/// 1 January 1980, so that no run depends on the host's clock.
constexpr u16 dos_date = 0x0021;

u8 open_path(OpenFiles& files, std::string_view path, u32 position) {
    const auto free =
        std::find_if(files.begin() + first_handle, files.end(), [](const OpenFile& each) { return each.path[0] == 0; });
    if (free == files.end()) return 0;
    *free = {.position = position};
    path.copy(free->path.data(), free->path.size() - 1);
    return static_cast<u8>(free - files.begin());
}

/// A program, unlike a dot command, passes addresses in IX.
class Call : EsxdosCaller {
public:
    explicit Call(const EsxdosCaller& caller) : EsxdosCaller(caller) {}

    Outcome serve(u8 hook) {
        switch (hook) {
        case m_dosversion: return version();
        case m_getsetdrv: cpu.a = drive_c; return Outcome::done;
        case m_getdate: set_bcde(u32{dos_date} << 16); return Outcome::done;
        case f_getcwd: put(cpu.ix, std::array<u8, 3>{'.', '/', 0}); return Outcome::done;
        case f_open: return open();
        case f_stat:
            return with_named_file([&](const std::string&, const Bytes& bytes) { return stat(bytes, cpu.de); });
        case f_close:
        case f_sync:
        case f_read:
        case f_seek:
        case f_fgetpos:
        case f_fstat: return use_handle(hook);
        default:
            warnings.add(fmt::format("the program made esxDOS call ${:02X} ({}), which is not emulated", hook,
                                     hook_names[hook - first_hook]));
            return Outcome::not_implemented;
        }
    }

private:
    void set_bcde(u32 value) {
        cpu.bc = static_cast<u16>(value >> 16);
        cpu.de = static_cast<u16>(value);
    }

    void put(u16 address, ByteView bytes) const {
        for (const u8 byte : bytes) write(address++, byte);
    }

    Outcome version() {
        constexpr u16 nextzxos_version = 0x0207;
        cpu.bc = z80::word('N', 'X');
        cpu.de = nextzxos_version;
        cpu.hl = z80::word('n', 'e');
        cpu.a = 0;
        cpu.f |= z80::flag::z;
        return Outcome::done;
    }

    std::string given_name() const {
        std::string name;
        for (u16 at = cpu.ix; read(at) != 0 && name.size() < OpenFile{}.path.size() - 1; ++at) name += read(at);
        return name;
    }

    Outcome refuse(Outcome outcome, std::string_view why) const {
        warnings.add(fmt::format("the program asked for the file {}, which {}", quote(given_name()), why));
        return outcome;
    }

    template <class Use>
    Outcome with_named_file(Use use) {
        const std::optional<std::string> path = confined_path(given_name());
        if (!path) return refuse(Outcome::access_denied, "is not a path within the program's folder");
        const Folder::Lookup found = folder.find(*path);
        return found.file ? use(*path, *found.file) : refuse(Outcome::no_such_file, found.refusal);
    }

    Outcome open() {
        constexpr u8 writes_or_replaces = 0x06;
        if (z80::high(cpu.bc) & writes_or_replaces) return refuse(Outcome::read_only, "it may read, but not write");
        return with_named_file([&](const std::string& path, const Bytes&) {
            cpu.a = open_path(files, path, 0);
            return cpu.a != 0 ? Outcome::done : Outcome::too_many_open;
        });
    }

    Outcome use_handle(u8 hook) {
        if (cpu.a >= files.size() || files[cpu.a].path[0] == 0) return Outcome::bad_handle;
        OpenFile& file = files[cpu.a];
        const Folder::File bytes = folder.find(file.path.data()).file;
        if (!bytes) return Outcome::bad_handle;
        switch (hook) {
        case f_close: file = {}; break;
        case f_read: read_bytes(file, *bytes); break;
        case f_seek: return seek(file, *bytes);
        case f_fgetpos: set_bcde(file.position); break;
        case f_fstat: return stat(*bytes, cpu.ix);
        default: break;
        }
        return Outcome::done;
    }

    void read_bytes(OpenFile& file, ByteView bytes) {
        const ByteView rest = bytes.subspan(std::min<std::size_t>(file.position, bytes.size()));
        const auto count = static_cast<u16>(std::min<std::size_t>(cpu.bc, rest.size()));
        put(cpu.ix, rest.first(count));
        file.position += count;
        cpu.bc = cpu.de = count;
        cpu.hl = cpu.ix + count;
    }

    Outcome seek(OpenFile& file, const Bytes& bytes) {
        const i64 distance = i64{cpu.bc} << 16 | cpu.de;
        const std::array targets{distance, file.position + distance, file.position - distance};
        if (z80::low(cpu.ix) >= targets.size()) return Outcome::invalid;
        file.position = static_cast<u32>(std::clamp<i64>(targets[z80::low(cpu.ix)], 0, std::ssize(bytes)));
        set_bcde(file.position);
        return Outcome::done;
    }

    Outcome stat(const Bytes& bytes, u16 address) const {
        constexpr u8 device = 0x81;
        const auto size = [&](int byte) { return static_cast<u8>(bytes.size() >> 8 * byte); };
        put(address, std::array<u8, 11>{'*', device, 0, 0, 0, z80::low(dos_date), z80::high(dos_date), size(0), size(1),
                                        size(2), size(3)});
        return Outcome::done;
    }
};

}  // namespace

void serve_esxdos(const EsxdosCaller& caller) {
    z80::Registers& cpu = caller.cpu;
    const u16 hook_address = z80::word(caller.read(cpu.sp + 1), caller.read(cpu.sp));
    const u8 hook = caller.read(hook_address);
    if (hook < first_hook || hook > last_hook) return;

    cpu.sp += 2;
    cpu.pc = hook_address + 1;
    cpu.f &= ~z80::flag::c;
    const Outcome outcome = Call(caller).serve(hook);
    if (outcome == Outcome::done) return;
    cpu.a = static_cast<u8>(outcome);
    cpu.f |= z80::flag::c;
}

u8 open_own_file(OpenFiles& files, u32 position) {
    return open_path(files, Folder::own_file, position);
}

}  // namespace spritescope::next
