#include "cli/system.hpp"

#ifdef _WIN32

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdio>
#include <memory>
#include <system_error>
#include <vector>

#define WIN32_LEAN_AND_MEAN
#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace boost_tww::cli {
namespace {

/// The most that is read or written at once.
constexpr DWORD block_bytes = 1 << 16;

std::atomic<void (*)()> stop_handler{nullptr};

/// The console belongs to the shell too, which gets its code page back.
UINT shell_code_page = 0;

void restore_console() {
    if (shell_code_page != 0)
        SetConsoleOutputCP(shell_code_page);
}

/// Runs on a thread of its own. If it returns false, the program ends.
BOOL WINAPI on_console_event(DWORD event) {
    const auto handler = stop_handler.load();
    if (handler != nullptr && (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT)) {
        handler();
        return TRUE;
    }
    restore_console();
    return FALSE;
}

std::string to_utf8(const wchar_t* wide) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, nullptr, 0, nullptr, nullptr);
    std::vector<char> text(static_cast<std::size_t>(size) + 1);
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, text.data(), size, nullptr, nullptr);
    return text.data();
}

/// What `ask(buffer, size)` writes, where that returns the size it needs if there is no buffer.
/// Empty if it fails.
template <class Ask>
std::wstring text_from(const Ask& ask) {
    const DWORD size = ask(nullptr, 0);
    std::vector<wchar_t> text(std::size_t{size} + 1);
    ask(text.data(), size);
    return text.data();
}

std::wstring environment_variable(const wchar_t* name) {
    return text_from([&](wchar_t* to, DWORD n) { return GetEnvironmentVariableW(name, to, n); });
}

void check(bool success, const std::string& complaint) {
    if (!success)
        throw std::system_error(static_cast<int>(GetLastError()), std::system_category(),
                                complaint);
}

struct handle_closer {
    void operator()(HANDLE open) const { CloseHandle(open); }
};
using handle = std::unique_ptr<void, handle_closer>;

/// Null if that fails.
handle open_file(const std::filesystem::path& path, DWORD access, DWORD disposition,
                 DWORD flags = FILE_ATTRIBUTE_NORMAL) {
    const HANDLE file =
        CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    nullptr, disposition, flags, nullptr);
    return handle(file == INVALID_HANDLE_VALUE ? nullptr : file);
}

/// Creates a file whose name starts with `path`, and sets `path` to that name.
handle create_scratch(std::filesystem::path& path, DWORD flags, const std::string& complaint) {
    const std::wstring start = path.native() + L'.' + std::to_wstring(GetCurrentProcessId()) + L'.';
    for (unsigned number = 0;; ++number) {
        path = start + std::to_wstring(number);
        if (handle file = open_file(path, GENERIC_READ | GENERIC_WRITE, CREATE_NEW, flags))
            return file;
        check(GetLastError() == ERROR_FILE_EXISTS, complaint);
    }
}

void write_all(HANDLE file, std::string_view text, const std::string& complaint) {
    for (DWORD written = 0; !text.empty(); text.remove_prefix(written)) {
        const auto size = static_cast<DWORD>(std::min<std::size_t>(text.size(), block_bytes));
        check(WriteFile(file, text.data(), size, &written, nullptr), complaint);
    }
}

/// Renaming onto a symbolic link would replace the link, not what it points to.
std::filesystem::path resolved(const std::string& name) {
    const std::filesystem::path path = path_of(name);
    std::error_code ignored;
    return is_symlink(path, ignored) ? weakly_canonical(path) : path;
}

/// Graphviz's installer leaves PATH alone unless it is asked, so its usual folder is tried too.
/// The current folder, which has the user's data, is not.
std::wstring find_graphviz() {
    const std::wstring folders = environment_variable(L"PATH") + L';' +
                                 environment_variable(L"ProgramFiles") + L"\\Graphviz\\bin";
    return text_from([&](wchar_t* to, DWORD size) {
        return SearchPathW(folders.c_str(), L"dot.exe", nullptr, size, to, nullptr);
    });
}

} // namespace

std::filesystem::path path_of(const std::string& name) {
    return text_from([&](wchar_t* to, DWORD size) {
        return static_cast<DWORD>(
            MultiByteToWideChar(CP_UTF8, 0, name.c_str(), -1, to, static_cast<int>(size)));
    });
}

bool errors_go_to_terminal() {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
}

void on_stop_request(void (*handler)()) {
    stop_handler = handler;
}

bool is_device(const std::string& name) {
    // In full, NUL is \\.\NUL, and a pipe is \\.\pipe\NAME.
    const std::filesystem::path path = path_of(name);
    const std::wstring full = text_from(
        [&](wchar_t* to, DWORD size) { return GetFullPathNameW(path.c_str(), size, to, nullptr); });
    return full.rfind(L"\\\\.\\", 0) == 0;
}

void write_standard_output(std::string_view text) {
    write_all(GetStdHandle(STD_OUTPUT_HANDLE), text, "cannot write standard output");
}

void write_to_device(const std::string& name, std::string_view text) {
    const std::string complaint = "cannot write " + name;
    const handle device = open_file(path_of(name), GENERIC_WRITE, OPEN_EXISTING);
    check(device != nullptr, complaint);
    write_all(device.get(), text, complaint);
}

void replace_file(const std::string& name, std::string_view text) {
    const std::string complaint = "cannot write " + name;
    const std::filesystem::path target = resolved(name);
    std::filesystem::path scratch = target;
    handle file = create_scratch(scratch, FILE_ATTRIBUTE_NORMAL, complaint);
    try {
        write_all(file.get(), text, complaint);
        check(FlushFileBuffers(file.get()) && CloseHandle(file.release()) &&
                  MoveFileExW(scratch.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING),
              complaint);
    } catch (...) {
        DeleteFileW(scratch.c_str());
        throw;
    }
}

void try_replacing(const std::string& name) {
    const std::string complaint = "cannot write " + name;
    std::filesystem::path path = resolved(name);
    // A file that is read-only, or open in a spreadsheet, cannot be replaced.
    const handle old = open_file(path, GENERIC_WRITE | DELETE, OPEN_EXISTING);
    check(old != nullptr || GetLastError() == ERROR_FILE_NOT_FOUND, complaint);
    create_scratch(path, FILE_FLAG_DELETE_ON_CLOSE, complaint);
}

std::optional<program_output> run_graphviz(std::string_view dot) {
    const std::wstring program = find_graphviz();
    if (program.empty())
        return std::nullopt;
    const std::string complaint = "cannot pass the picture to Graphviz";
    const auto shared_file = [&](const wchar_t* name) {
        std::filesystem::path path = std::filesystem::temp_directory_path() / name;
        handle file = create_scratch(path, FILE_FLAG_DELETE_ON_CLOSE, complaint);
        check(SetHandleInformation(file.get(), HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT),
              complaint);
        return file;
    };
    const handle in = shared_file(L"tww-dot");
    const handle out = shared_file(L"tww-svg");
    write_all(in.get(), dot, complaint);
    check(SetFilePointerEx(in.get(), {}, nullptr, FILE_BEGIN), complaint);

    STARTUPINFOW streams{};
    streams.cb = sizeof streams;
    streams.dwFlags = STARTF_USESTDHANDLES;
    streams.hStdInput = in.get();
    streams.hStdOutput = out.get();
    streams.hStdError = GetStdHandle(STD_ERROR_HANDLE);
    std::wstring words = L"dot -Tsvg";
    PROCESS_INFORMATION started{};
    check(CreateProcessW(program.c_str(), words.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                         &streams, &started),
          complaint);
    const handle child(started.hProcess);
    CloseHandle(started.hThread);
    DWORD status = 0;
    check(WaitForSingleObject(child.get(), INFINITE) == WAIT_OBJECT_0 &&
              GetExitCodeProcess(child.get(), &status) &&
              SetFilePointerEx(out.get(), {}, nullptr, FILE_BEGIN),
          complaint);

    program_output printed{status == 0, {}};
    std::vector<char> block(block_bytes);
    for (DWORD count = 1; count > 0; printed.text.append(block.data(), count))
        check(ReadFile(out.get(), block.data(), block_bytes, &count, nullptr), complaint);
    return printed;
}

} // namespace boost_tww::cli

/// The arguments of a plain `main` would lose all that is outside the user's code page.
extern "C" int wmain(int argc, wchar_t** argv) {
    using namespace boost_tww::cli;
    // In text mode, input would end at a byte 26, and lose the 13 before each 10.
    for (std::FILE* const stream : {stdin, stdout, stderr})
        _setmode(_fileno(stream), _O_BINARY);
    shell_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    SetConsoleCtrlHandler(on_console_event, TRUE);

    std::vector<std::string> words(static_cast<std::size_t>(argc));
    std::vector<const char*> pointers(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i) {
        words[i] = to_utf8(argv[i]);
        pointers[i] = words[i].c_str();
    }
    const int status = run_program(argc, pointers.data());
    restore_console();
    return status;
}

#endif
