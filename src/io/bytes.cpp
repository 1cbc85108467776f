#include "io/bytes.hpp"

#include "support/machine.hpp"
#include "support/text.hpp"

#include <boost_tww/error.hpp>

#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filtering_stream.hpp>

#include <cerrno>

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <istream>
#include <string>
#include <system_error>
#include <vector>

namespace boost_tww::detail {

namespace {

namespace streams = boost::iostreams;

class byte_reader {
public:
    byte_reader(const input& source, std::size_t max_bytes)
        : source_(source), max_bytes_(max_bytes) {}

    std::string raw() const {
        std::string bytes;
        std::ifstream file;
        if (source_.stream() == nullptr) {
            std::error_code failure;
            if (std::filesystem::is_directory(source_.path(), failure))
                fail("is a folder, not a file");
            file.open(source_.path(), std::ios::binary);
            if (!file)
                fail("cannot be opened: " + std::generic_category().message(errno));
            if (const std::uintmax_t size = std::filesystem::file_size(source_.path(), failure);
                !failure) {
                check_size(size, "is longer than");
                reserve_large(bytes, static_cast<std::size_t>(size));
            }
        }
        // A stream of our own on the same buffer is free of the caller's exception mask.
        std::istream in(source_.stream() == nullptr ? file.rdbuf()
                                                    : usable_buffer(*source_.stream()));
        drain(in, bytes, max_bytes_, "is longer than");
        if (in.bad())
            fail("cannot be read");
        if (std::istream* const given = source_.stream();
            given != nullptr && (given->exceptions() & std::ios::eofbit) == 0)
            given->setstate(std::ios::eofbit);
        return bytes;
    }

    template <class Filter>
    std::string unpack(const std::string& packed, const char* kind) const {
        std::string bytes;
        const auto pass = [&](std::size_t keep) {
            streams::filtering_istream in;
            in.push(Filter(), block_size);
            in.push(streams::array_source(packed.data(), packed.size()));
            const std::size_t size = drain(in, bytes, keep, "unpacks to more than");
            if (in.bad())
                fail(std::string("is ") + kind + " data that is damaged or cut short");
            return size;
        };
        // What unpacks suspiciously far is only measured at first.
        const std::size_t plausible = 16 * packed.size() + (std::size_t{16} << 20);
        if (const std::size_t size = pass(plausible); size > plausible) {
            bytes.clear();
            reserve_large(bytes, size);
            pass(size);
        }
        return bytes;
    }

    [[noreturn]] void fail(const std::string& cause) const {
        throw read_error(source_.path().string(), 0, cause);
    }

private:
    static constexpr std::streamsize block_size = 1 << 16;

    std::streambuf* usable_buffer(std::istream& stream) const {
        const auto* const file = dynamic_cast<const std::filebuf*>(stream.rdbuf());
        if (file != nullptr && !file->is_open())
            fail("the stream is not open");
        if (stream.fail())
            fail("the stream has failed before it was read");
        return stream.rdbuf();
    }

    void check_size(std::uintmax_t size, const char* verb) const {
        if (size > max_bytes_)
            fail(std::string(verb) + " the limit of " + counted(max_bytes_, "byte"));
    }

    /// Returns the length of the stream, and appends it whole if that is at most `keep`.
    std::size_t drain(std::istream& in, std::string& bytes, std::size_t keep,
                      const char* verb) const {
        std::vector<char> block(block_size);
        std::size_t size = 0;
        while (in.read(block.data(), block_size) || in.gcount() > 0) {
            const auto count = static_cast<std::size_t>(in.gcount());
            check_size(size += count, verb);
            if (size <= keep)
                bytes.append(block.data(), count);
        }
        return size;
    }

    const input& source_;
    std::size_t max_bytes_;
};

} // namespace

std::string read_bytes(const input& source, std::size_t max_bytes) {
    const byte_reader reader(source, max_bytes);
    std::string bytes = reader.raw();
    if (starts_with(bytes, "\x1f\x8b"))
        return reader.unpack<streams::gzip_decompressor>(bytes, "gzip");
    if (starts_with(bytes, "BZh") && bytes.size() > 4 && is_digit(bytes[3]) &&
        (bytes[4] == '1' || bytes[4] == '\x17'))
        return reader.unpack<streams::bzip2_decompressor>(bytes, "bzip2");
    if (starts_with(bytes, "\3757zXZ"))
        return reader.unpack<streams::lzma_decompressor>(bytes, "xz");
    if (starts_with(bytes, "PK\3\4"))
        reader.fail("is a zip archive or a workbook: unpack it, or save the sheet as CSV");
    return bytes;
}

} // namespace boost_tww::detail
