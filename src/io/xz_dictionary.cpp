#include "io/xz_dictionary.hpp"

#include <boost/crc.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_tww::detail {

namespace {

constexpr std::size_t stream_header_bytes = 12;
constexpr unsigned largest_dictionary_code = 29; // 96 MiB
constexpr unsigned lzma2_filter = 0x21;

/// Walks the blocks of a stream by the layout in the specification of .xz. Past the end all bytes
/// are 0.
class xz_walker {
public:
    explicit xz_walker(std::string& packed) : packed_(packed) {}

    bool run() {
        const unsigned check = byte(7) & 15U;
        const std::size_t check_bytes = check == 0 ? 0 : std::size_t{4} << ((check - 1) / 3);
        while (byte(at_) != 0) { // 0 starts the index
            patch_header();
            skip_chunks();
            at_ = (at_ + 3) / 4 * 4 + check_bytes;
        }
        return has_changed_;
    }

private:
    unsigned byte(std::size_t at) const {
        return at < packed_.size() ? static_cast<unsigned char>(packed_[at]) : 0;
    }
    std::size_t pair(std::size_t at) const { return byte(at) << 8 | byte(at + 1); }

    std::uint32_t checksum(std::size_t first, std::size_t last) const {
        boost::crc_32_type crc;
        crc.process_block(packed_.data() + first, packed_.data() + last);
        return crc.checksum();
    }

    void patch_header() {
        const std::size_t first = at_;
        const std::size_t last = first + 4 * std::size_t{byte(first)}; // the checksum follows
        at_ = last + 4;
        const std::uint32_t stored =
            byte(last) | byte(last + 1) << 8 | byte(last + 2) << 16 | byte(last + 3) << 24;
        if (at_ > packed_.size() || checksum(first, last) != stored)
            return;
        // LZMA2 is the last filter, with one byte of properties, and only zeros follow.
        std::size_t code = last - 1;
        while (code > first && byte(code) == 0)
            --code;
        if (code < first + 4 || byte(code - 2) != lzma2_filter || byte(code - 1) != 1 ||
            byte(code) <= largest_dictionary_code)
            return;
        packed_[code] = static_cast<char>(largest_dictionary_code);
        const std::uint32_t sum = checksum(first, last);
        for (std::size_t i = 0; i < 4; ++i)
            packed_[last + i] = static_cast<char>(sum >> (8 * i));
        has_changed_ = true;
    }

    void skip_chunks() {
        for (unsigned control = byte(at_); control != 0; control = byte(at_))
            at_ += control < 0x80 ? 4 + pair(at_ + 1) : (control >= 0xc0 ? 7 : 6) + pair(at_ + 3);
        ++at_;
    }

    std::string& packed_;
    std::size_t at_ = stream_header_bytes;
    bool has_changed_ = false;
};

} // namespace

bool shrink_xz_dictionaries(std::string& packed) {
    return xz_walker(packed).run();
}

} // namespace boost_tww::detail
