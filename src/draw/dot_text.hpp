#ifndef BOOST_TWW_SRC_DRAW_DOT_TEXT_HPP
#define BOOST_TWW_SRC_DRAW_DOT_TEXT_HPP

#include <ostream>
#include <string>
#include <string_view>

namespace boost_tww::detail {

// The colours differ in lightness too, so that they survive a print in grey.
inline constexpr std::string_view chosen_style = R"(fillcolor="#1f5fa8", fontcolor=white)";
inline constexpr std::string_view dominated_style = R"(fillcolor="#bcd9f5")";

/// A quoted label that Graphviz shows letter for letter.
std::string dot_label(std::string_view text);

/// Wraps statements into a graph with the style that all pictures share, and writes it.
void write_dot(std::ostream& out, const std::string& statements);

} // namespace boost_tww::detail

#endif
