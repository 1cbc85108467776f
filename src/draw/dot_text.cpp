#include "draw/dot_text.hpp"

#include <boost_tww/error.hpp>

#include <boost/locale/utf.hpp>

#include <ostream>
#include <string>
#include <string_view>

namespace boost_tww::detail {

// Graphviz copies a label into SVG as it is, and XML has no place for control characters, U+FFFE,
// U+FFFF or bytes that are not UTF-8.
std::string dot_label(std::string_view text) {
    constexpr std::string_view replacement_character = "\xEF\xBF\xBD";
    std::string label = "label=\"";
    for (const char *next = text.data(), *const end = next + text.size(); next != end;) {
        const char* const first = next;
        const auto c = boost::locale::utf::utf_traits<char>::decode(next, end);
        if (c == boost::locale::utf::illegal || c == boost::locale::utf::incomplete) {
            label += replacement_character;
            next = first + 1;
        } else if (c == 0xFFFE || c == 0xFFFF) {
            label += replacement_character;
        } else if (c == '&') {
            label += "&amp;"; // Graphviz expands entities
        } else if (c < ' ') {
            label += ' ';
        } else {
            label.append(c == '"' || c == '\\' ? "\\" : "").append(first, next);
        }
    }
    return label + '"';
}

void write_dot(std::ostream& out, const std::string& statements) {
    out << "graph {\n"
           "  graph [fontname=Helvetica, outputorder=edgesfirst, pad=0.2];\n"
           "  node [fontname=Helvetica, fontsize=11, style=filled, fillcolor=white, width=0.35, "
           "height=0.35, margin=0.03];\n"
        << statements << "}\n";
    if (!out)
        throw error("the picture could not be written");
}

} // namespace boost_tww::detail
