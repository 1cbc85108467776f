#ifndef BOOST_TWW_SRC_IO_XML_ENCODING_HPP
#define BOOST_TWW_SRC_IO_XML_ENCODING_HPP

#include <optional>
#include <string>
#include <string_view>

namespace boost_tww::detail {

/// The encoding that an XML declaration at the start of the bytes names. Empty if there is none,
/// or if it is a form of Unicode, which the bytes themselves tell apart.
std::string_view declared_encoding(std::string_view bytes);

/// UTF-8, or nothing if the encoding is not among the few of one byte that are known here.
std::optional<std::string> from_declared_encoding(std::string_view bytes,
                                                  std::string_view encoding);

} // namespace boost_tww::detail

#endif
