#include "io/bytes.hpp"

#include "io/xz_dictionary.hpp"
#include "support/machine.hpp"
#include "support/text.hpp"

#include <boost_tww/error.hpp>

#ifdef BOOST_TWW_HAS_COMPRESSION
#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filtering_stream.hpp>
#endif

#include <cerrno>

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <istream>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

namespace boost_tww::detail {

namespace {

enum class packing { none, gzip, bzip2, xz };

packing packing_of(std::string_view bytes) {
    if (starts_with(bytes, "\x1f\x8b"))
        return packing::gzip;
    if (starts_with(bytes, "BZh") && bytes.size() > 4 && is_digit(bytes[3]) &&
        (bytes[4] == '1' || bytes[4] == '\x17'))
        return packing::bzip2;
    return starts_with(bytes, "\3757zXZ") ? packing::xz : packing::none;
}

std::string name_of(packing kind) {
    return kind == packing::gzip ? "gzip" : kind == packing::bzip2 ? "bzip2" : "xz";
}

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

#ifdef BOOST_TWW_HAS_COMPRESSION
    std::string unpacked(std::string& packed, packing kind) const {
        const bool is_shrunk = kind == packing::xz && shrink_xz_dictionaries(packed);
        std::optional<std::string> bytes =
            kind == packing::gzip    ? unpack_gzip(packed)
            : kind == packing::bzip2 ? unpack<boost::iostreams::bzip2_decompressor>(packed)
                                     : unpack<boost::iostreams::lzma_decompressor>(packed);
        if (!bytes)
            fail("is " + name_of(kind) + " data that is damaged or cut short" +
                 (is_shrunk ? ", or needs a dictionary above 96 MiB: unpack it first" : ""));
        return std::move(*bytes);
    }

    /// Nothing if the data are faulty.
    template <class Filter>
    std::optional<std::string> unpack(std::string_view packed) const {
        std::string bytes;
        bool is_faulty = false;
        const auto pass = [&](std::size_t keep) {
            boost::iostreams::filtering_istream in;
            in.push(Filter(), block_size);
            in.push(boost::iostreams::array_source(packed.data(), packed.size()));
            const std::size_t size = drain(in, bytes, keep, "unpacks to more than");
            is_faulty = in.bad();
            return size;
        };
        // What unpacks suspiciously far is only measured at first.
        const std::size_t plausible = 16 * packed.size() + (std::size_t{16} << 20);
        if (const std::size_t size = pass(plausible); size > plausible && !is_faulty) {
            bytes.clear();
            reserve_large(bytes, size);
            pass(size);
        }
        return is_faulty ? std::nullopt : std::optional(std::move(bytes));
    }

    /// Tapes and some archivers pad with zeros. The data end in up to nine of their own, so each
    /// end is tried.
    std::optional<std::string> unpack_gzip(std::string_view packed) const {
        constexpr std::size_t most_own_zeros = 9;
        std::optional<std::string> bytes = unpack<boost::iostreams::gzip_decompressor>(packed);
        const std::size_t first_zero = packed.find_last_not_of('\0') + 1;
        for (std::size_t end = first_zero;
             !bytes && end < packed.size() && end <= first_zero + most_own_zeros; ++end)
            bytes = unpack<boost::iostreams::gzip_decompressor>(packed.substr(0, end));
        return bytes;
    }

#else
    [[noreturn]] std::string unpacked(const std::string&, packing kind) const {
        fail("is packed with " + name_of(kind) +
             ", and this build of boost_tww reads no packed files: unpack it first");
    }
#endif

    [[noreturn]] void fail(const std::string& cause) const {
        throw read_error(source_.name(), 0, cause);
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
    if (const packing kind = packing_of(bytes); kind != packing::none)
        return reader.unpacked(bytes, kind);
    if (starts_with(bytes, "PK\3\4"))
        reader.fail("is a zip archive or a workbook: unpack it, or save the sheet as CSV");
    return bytes;
}

} // namespace boost_tww::detail
