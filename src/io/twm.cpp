#include "io/readers.hpp"
#include "model/model_assembler.hpp"

#include <boost_tww/write_twin_model.hpp>

#include <array>
#include <ostream>

namespace boost_tww {
namespace detail {
namespace {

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

std::shared_ptr<const contraction_tree> read_twm(const text_file& file,
                                                 const read_options& options) {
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

    std::size_t applying = lines.number();
    try {
        model_assembler assembler(order, 1);
        // Lines are applied in batches, so that their vertices are in the cache by then.
        std::array<model_line, 32> batch;
        for (std::size_t size = batch.size(); size == batch.size();) {
            for (size = 0; size < batch.size() && lines.next_content("c"); ++size) {
                batch[size] = parse_line(lines, order);
                assembler.prefetch(batch[size].u);
                assembler.prefetch(batch[size].v);
            }
            for (const model_line& line : span<model_line>(batch.data(), size)) {
                applying = line.number;
                if (line.merge)
                    assembler.merge(line.u, line.v);
                else
                    assembler.join(line.u, line.v);
            }
        }
        applying = lines.number();
        return assembler.finish();
    } catch (const read_error&) {
        throw;
    } catch (const invalid_input& fault) {
        file.fail(applying, fault.what());
    }
}

} // namespace detail

void write_twin_model(std::ostream& out, const twin_model& model) {
    const detail::contraction_tree& tree = *detail::as_tree(*contents(model).graph);
    std::string text = "p twm " + std::to_string(tree.order()) + "\n";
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
