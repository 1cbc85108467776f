#include "cli/graphviz.hpp"

#include "cli/system.hpp"

#include <optional>
#include <stdexcept>
#include <utility>

namespace boost_tww::cli {

std::string render_svg(const std::string& dot) {
    std::optional<program_output> svg = run_graphviz(dot);
    if (!svg)
        throw std::runtime_error(
            "SVG needs Graphviz's dot program: install graphviz, or write a .dot file");
    if (!svg->succeeded)
        throw std::runtime_error("Graphviz could not lay out the picture");
    return std::move(svg->text);
}

} // namespace boost_tww::cli
