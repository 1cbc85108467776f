#include <boost_tww/draw.hpp>

#include "draw/dot_text.hpp"
#include "graph/vertex_sets.hpp"

#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

void draw_solution(std::ostream& out, const adjacency& graph, problem kind,
                   const std::vector<vertex_id>& chosen, const vertex_namer& name,
                   const draw_options& options) {
    if (graph.order() > max_drawn_vertices || graph.edge_count() > max_drawn_edges)
        throw invalid_input("the graph is too large to draw: the limits are " +
                            std::to_string(max_drawn_vertices) + " vertices and " +
                            std::to_string(max_drawn_edges) + " edges");
    std::vector<std::string_view> styles(graph.order());
    if (kind != problem::vertex_cover)
        for (const vertex_id v : ball(graph, chosen, options.radius))
            styles[v] = dominated_style;
    for (const vertex_id v : chosen)
        styles[v] = chosen_style;

    constexpr vertex_id large = 300;
    std::string text = graph.order() < large ? "  layout=neato; overlap=false; splines=true;\n"
                                             : "  layout=sfdp;\n";
    for (vertex_id v = 0; v < graph.order(); ++v)
        text.append("  " + std::to_string(v) + " [" + dot_label(name(v)))
            .append(styles[v].empty() ? "" : ", ")
            .append(styles[v])
            .append("];\n");
    std::vector<vertex_id> neighbours;
    for (vertex_id u = 0; u < graph.order(); ++u) {
        neighbours.clear();
        graph.append_neighbours(u, neighbours);
        for (const vertex_id v : neighbours) {
            const bool used = styles[u] == chosen_style || styles[v] == chosen_style;
            if (u < v)
                text += "  " + std::to_string(u) + " -- " + std::to_string(v) +
                        (used ? " [color=\"#1f5fa8\", penwidth=2];\n" : " [color=gray60];\n");
        }
    }
    write_dot(out, text);
}

} // namespace boost_tww::detail
