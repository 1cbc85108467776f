#ifndef BOOST_TWW_SRC_IO_BYTES_HPP
#define BOOST_TWW_SRC_IO_BYTES_HPP

#include <boost_tww/input.hpp>

#include <cstddef>
#include <string>

namespace boost_tww::detail {

/// All of an input, unpacked if it is gzip, bzip2 or xz. Throws `read_error`, also for more than
/// `max_bytes`, and for packed data in a build without `BOOST_TWW_COMPRESSION`.
std::string read_bytes(const input& source, std::size_t max_bytes);

} // namespace boost_tww::detail

#endif
