#include "graph/model_assembler.hpp"
#include "io/formats/readers.hpp"

#include <boost_tww/write_twin_model.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>

namespace boost_tww {
namespace detail {
namespace {

/// Starts a comment that names the next vertex. The name fills the line, between quotes.
constexpr std::string_view name_mark = "c boost_tww:name ";

/// Reads the names that follow the header, if any do.
vertex_names read_names(line_reader lines, vertex_id order) {
    vertex_names names;
    while (lines.next_content("") && lines.line()[0] == 'c') {
        if (!starts_with(lines.line(), name_mark))
            continue;
        const std::string_view name = lines.line().substr(name_mark.size());
        if (name.size() < 3 || name.front() != '"' || name.back() != '"')
            lines.fail("expected a name in quotes");
        if (const char* const fault = name_fault(name))
            lines.fail(fault);
        if (const std::size_t next = names.size();
            names.insert(name.substr(1, name.size() - 2)) != next)
            lines.fail("two vertices have the name " + quote(name));
    }
    if (names.size() != 0 && names.size() != order)
        lines.fail("the model has " + counted(order, "vertex") + " and " +
                   counted(names.size(), "name"));
    return names.size() == 0 ? vertex_names(order) : names;
}

struct model_line {
    bool merge = false;
    vertex_id u = 0;
    vertex_id v = 0;
    std::size_t number = 0;
};

model_line parse_line(const line_reader& lines, vertex_id order) {
    std::string_view rest = lines.line();
    const std::string_view kind = take_word(rest);
    if (kind != "e" && kind != "m")
        lines.fail("expected 'e' or 'm', but found " + quote(kind));
    const model_line line{kind == "m", take_vertex(rest, order, lines),
                          take_vertex(rest, order, lines), lines.number()};
    expect_end(rest, lines);
    return line;
}

} // namespace

bool announces_twm(const text_file& file) {
    return problem_kind(file) == "twm";
}

edge_listing read_twm(text_file& file, const read_options& options) {
    line_reader lines(file);
    lines.next_content("c");
    std::string_view rest = lines.line();
    if (take_word(rest) != "p" || take_word(rest) != "twm")
        lines.fail("expected the header 'p twm VERTICES'");
    const vertex_id order =
        claimed_order(lines.take_number(rest, "the number of vertices"), lines, options);
    expect_end(rest, lines);
    constexpr std::size_t plausible_order = 1 << 16;
    if (order > plausible_order && order > lines.bytes_left())
        lines.fail("too few merges: the file is too short for " + counted(order, "vertex"));

    vertex_names names = read_names(lines, order);
    std::size_t applying = lines.number();
    try {
        model_assembler assembler(order, 1);
        // Lines are applied in batches, so that their vertices are in the cache by then.
        std::array<model_line, 32> batch;
        for (std::size_t size = batch.size(); size == batch.size();) {
            for (size = 0; size < batch.size() && lines.next_content("c"); ++size) {
                batch[size] = parse_line(lines, order);
                assembler.recorder().prefetch(batch[size].u);
                assembler.recorder().prefetch(batch[size].v);
            }
            const span<model_line> parsed(batch.data(), size);
            for (const model_line& line : parsed)
                if (line.merge) {
                    assembler.recorder().prefetch_neighbours(line.u);
                    assembler.recorder().prefetch_neighbours(line.v);
                }
            for (const model_line& line : parsed) {
                applying = line.number;
                if (line.merge)
                    assembler.merge(line.u, line.v);
                else
                    assembler.join(line.u, line.v);
            }
        }
        applying = lines.number();
        edge_listing listing{std::move(names), {}};
        listing.model = assembler.finish();
        return listing;
    } catch (const read_error&) {
        throw;
    } catch (const invalid_input& fault) {
        file.fail(applying, fault.what());
    }
}

} // namespace detail

void write_twin_model(std::ostream& out, const twin_model& model) {
    write_twin_model(out, model, vertex_names(num_vertices(model)));
}

void write_twin_model(std::ostream& out, const twin_model& model, const vertex_names& names) {
    if (names.is_two_sided())
        return write_twin_model(out, model, names.distinct());
    const detail::contraction_tree& tree = *detail::as_tree(*contents(model).graph);
    std::string text = "p twm " + std::to_string(tree.order()) + "\n";
    if (names.size() != tree.order())
        throw invalid_input("the model has " + detail::counted(tree.order(), "vertex") + " and " +
                            detail::counted(names.size(), "name"));
    const bool plain = names.size() == 0 || (names.are_numbers() && names[0] == "1");
    for (std::size_t v = 0; v < names.size() && !plain; ++v) {
        if (const char* const fault = detail::name_fault(names[v]))
            throw invalid_input(fault);
        text.append(detail::name_mark).append('"' + names[v] + "\"\n");
    }
    const auto add_line = [&](char kind, detail::node_id a, detail::node_id b) {
        text += kind;
        for (const detail::node_id node : {a, b})
            (text += ' ') += std::to_string(tree.name(node) + 1);
        text += '\n';
    };
    for (detail::node_id node = tree.order(); node < tree.nodes(); ++node) {
        tree.for_each_join_below(
            node, [&](detail::node_id a, detail::node_id b) { add_line('e', a, b); });
        add_line('m', tree.children(node).left, tree.children(node).right);
    }
    if (!(out << text))
        throw error("the twin model could not be written");
}

} // namespace boost_tww
