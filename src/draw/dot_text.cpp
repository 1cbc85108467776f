#include "draw/dot_text.hpp"

#include <boost_tww/error.hpp>

#include <ostream>
#include <string>
#include <string_view>

namespace boost_tww::detail {

std::string dot_label(std::string_view text) {
    std::string label = "label=\"";
    for (const char c : text) {
        if (c == '&')
            label += "&amp;"; // Graphviz expands entities
        else if (c == '"' || c == '\\')
            (label += '\\') += c;
        else
            label += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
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
