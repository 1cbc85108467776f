#include <boost_tww/draw.hpp>

#include "draw/dot_text.hpp"
#include "graph/ball_search.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

namespace {

constexpr std::string_view fixed_style = R"(shape=box, fillcolor="#5b5b5b", fontcolor=white)";

/// The `pos` attribute of each vertex, in points, scaled so that the picture has room for them all.
std::vector<std::string> pinned_positions(vertex_id order, const vertex_namer& name,
                                          const vertex_placer& place) {
    std::vector<std::pair<double, double>> places;
    std::pair low(HUGE_VAL, HUGE_VAL);
    double extent = 0;
    for (vertex_id v = 0; v < order; ++v) {
        const auto [x, y] = places.emplace_back(place(v));
        if (!std::isfinite(x) || !std::isfinite(y))
            throw invalid_input("the position of " + name(v) + " is not finite");
        low = {std::min(low.first, x), std::min(low.second, y)};
    }
    for (const auto& [x, y] : places)
        extent = std::max({extent, x - low.first, y - low.second});
    constexpr double points_per_vertex = 150; // between neighbours, if they lay on a square grid
    const auto in_points = [&](double offset) {
        return std::to_string(
            std::lround(extent > 0 ? offset / extent * points_per_vertex * std::sqrt(order) : 0));
    };
    std::vector<std::string> positions;
    positions.reserve(order);
    for (const auto& [x, y] : places)
        positions.push_back(", pos=\"" + in_points(x - low.first) + "," +
                            in_points(y - low.second) + "!\"");
    return positions;
}

/// The arrow of an edge that can be taken one way only.
const char* direction(const arc_network* arcs, vertex_id u, vertex_id v) {
    const auto leads = [&](vertex_id from, vertex_id to) {
        return std::count(arcs->heads[from].begin(), arcs->heads[from].end(), to) > 0;
    };
    if (arcs == nullptr || leads(u, v) == leads(v, u))
        return "";
    return leads(u, v) ? ", dir=forward" : ", dir=back";
}

std::string edge_lines(const instance& input, const std::vector<std::string_view>& styles) {
    const auto is_open = [&](vertex_id v) {
        return styles[v] == chosen_style || styles[v] == fixed_style;
    };
    std::string text;
    std::vector<vertex_id> neighbours;
    for (vertex_id u = 0; u < input.graph->order(); ++u) {
        neighbours.clear();
        input.graph->append_neighbours(u, neighbours);
        for (const vertex_id v : neighbours)
            if (u < v)
                text += "  " + std::to_string(u) + " -- " + std::to_string(v) +
                        (is_open(u) || is_open(v) ? " [color=\"#1f5fa8\", penwidth=2"
                                                  : " [color=gray60") +
                        direction(input.arcs.get(), u, v) + "];\n";
    }
    return text;
}

} // namespace

void draw_solution(std::ostream& out, const instance& input, problem kind,
                   const std::vector<vertex_id>& chosen, const vertex_namer& name,
                   const vertex_placer& place, const draw_options& options) {
    const adjacency& graph = *input.graph;
    if (graph.order() > max_drawn_vertices || graph.edge_count() > max_drawn_edges)
        throw invalid_input("the graph is too large to draw: the limits are " +
                            std::to_string(max_drawn_vertices) + " vertices and " +
                            std::to_string(max_drawn_edges) + " edges");
    std::vector<vertex_id> open = chosen;
    open.insert(open.end(), input.fixed.begin(), input.fixed.end());
    std::vector<std::string_view> styles(graph.order());
    const std::unique_ptr<ball_search> search = search_of(input, options.radius);
    if (kind != problem::vertex_cover)
        for (const vertex_id v : search->run(open))
            styles[v] = dominated_style;
    for (std::size_t i = 0; i < open.size(); ++i)
        styles[open[i]] = i < chosen.size() ? chosen_style : fixed_style;

    constexpr vertex_id large = 300;
    std::string text = graph.order() < large ? "  layout=neato; overlap=false; splines=true;\n"
                                             : "  layout=sfdp;\n";
    std::vector<std::string> positions(graph.order());
    if (place) {
        text = "  layout=neato; inputscale=72;\n";
        positions = pinned_positions(graph.order(), name, place);
    }
    for (vertex_id v = 0; v < graph.order(); ++v)
        text.append("  " + std::to_string(v) + " [" + dot_label(name(v)))
            .append(styles[v].empty() ? "" : ", ")
            .append(styles[v])
            .append(positions[v])
            .append("];\n");
    write_dot(out, text + edge_lines(input, styles));
}

} // namespace boost_tww::detail
