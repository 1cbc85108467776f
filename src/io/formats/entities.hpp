#ifndef BOOST_TWW_SRC_IO_FORMATS_ENTITIES_HPP
#define BOOST_TWW_SRC_IO_FORMATS_ENTITIES_HPP

#include <string>
#include <string_view>

namespace boost_tww::detail {

/// Replaces such as `&uuml;`, `&#252;` and `&#xFC;` by their characters, in UTF-8. An ampersand
/// that starts no entity stays.
std::string without_entities(std::string_view text);

} // namespace boost_tww::detail

#endif
