#include <boost_tww/draw.hpp>

#include "draw/dot_text.hpp"

#include <boost_tww/twin_model.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <memory>
#include <ostream>
#include <set>
#include <sstream>
#include <string>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Undoes the last contractions of a tree, which needs no list of the graph's edges, and draws a
/// frame for each. A bag keeps its place on a circle from frame to frame.
class sequence_picture {
public:
    sequence_picture(const contraction_tree& tree, const vertex_namer& name, std::size_t frames)
        : tree_(tree), name_(name), frames_(frames),
          columns_(
              static_cast<std::size_t>(std::ceil(std::sqrt(1.5 * static_cast<double>(frames))))),
          radius_(0.5 + 0.1 * static_cast<double>(frames)) {
        for (std::size_t undone = 1; undone < frames; ++undone)
            cuts_.push_back(
                tree.bag(tree.children(tree.nodes() - static_cast<node_id>(undone)).right).first);
        std::sort(cuts_.begin(), cuts_.end());
        text_.imbue(std::locale::classic());
    }

    std::string run() {
        text_ << "  layout=neato;\n";
        nodes_ = {tree_.root()};
        for (std::size_t frame = frames_; frame-- > 0;) {
            const auto newest = static_cast<node_id>(tree_.nodes() - (frames_ - frame));
            draw(frame, frame + 1 == frames_ ? nullptr : &tree_.children(newest + 1));
            if (frame > 0)
                undo(newest);
        }
        return text_.str();
    }

private:
    void undo(node_id node) {
        const contraction_tree::merge& m = tree_.children(node);
        nodes_.erase(node);
        for (const node_id other : nodes_)
            colors_[std::minmax(m.left, other)] = colors_[std::minmax(m.right, other)] =
                colors_[std::minmax(node, other)];
        for (const contraction_tree::link& l : tree_.links(node)) {
            colors_[std::minmax(m.left, l.to)] = l.first;
            colors_[std::minmax(m.right, l.to)] = l.second;
        }
        colors_[std::minmax(m.left, m.right)] = m.between;
        nodes_.insert({m.left, m.right});
    }

    void draw(std::size_t frame, const contraction_tree::merge* next) {
        const std::size_t row = frame / columns_;
        const double x = static_cast<double>(frame % columns_) * (2 * radius_ + 1.2);
        const double y = -static_cast<double>(row) * (2 * radius_ + 1.4);
        const std::string prefix = " t" + std::to_string(frame) + "_";
        const std::string caption = next == nullptr ? "width " + std::to_string(tree_.width())
                                                    : "contract " + name_(tree_.name(next->left)) +
                                                          " and " + name_(tree_.name(next->right));
        text_ << ' ' << prefix << " [shape=plain, " << dot_label(caption) << ", pos=\"" << x << ','
              << y - radius_ - 0.5 << "!\"];\n";
        for (const node_id node : nodes_) {
            const position_run bag = tree_.bag(node);
            const auto slot =
                std::upper_bound(cuts_.begin(), cuts_.end(), bag.first) - cuts_.begin();
            const double angle =
                2 * std::acos(-1.0) * static_cast<double>(slot) / static_cast<double>(frames_);
            const std::string others =
                tree_.is_leaf(node) ? "" : " +" + std::to_string(bag.last - bag.first - 1);
            text_ << ' ' << prefix << node << " [" << dot_label(name_(tree_.name(node)) + others)
                  << ", pos=\"" << std::fixed << x + radius_ * std::sin(angle) << ','
                  << y + radius_ * std::cos(angle) << "!\"";
            if (next != nullptr && (node == next->left || node == next->right))
                text_ << ", " << chosen_style;
            text_ << "];\n";
            for (const node_id other : nodes_)
                if (const edge_color color =
                        node < other ? colors_[{node, other}] : edge_color::none;
                    color != edge_color::none)
                    text_ << ' ' << prefix << node << " --" << prefix << other
                          << (color == edge_color::red ? " [color=red, penwidth=2.5];\n" : ";\n");
        }
    }

    const contraction_tree& tree_;
    const vertex_namer& name_;
    std::size_t frames_;
    std::size_t columns_;
    double radius_;
    std::vector<vertex_id> cuts_; // the positions at which the bags of the first frame start
    std::set<node_id> nodes_;
    std::map<vertex_pair, edge_color> colors_;
    std::ostringstream text_;
};

} // namespace

void draw_sequence(std::ostream& out, const std::shared_ptr<const adjacency>& graph,
                   const std::vector<vertex_pair>& steps, const vertex_namer& name,
                   const draw_options& options) {
    constexpr std::size_t most_frames = 64;
    if (options.steps == 0 || options.steps > most_frames)
        throw invalid_input("a picture has 1 to 64 steps, not " + std::to_string(options.steps));
    const std::size_t frames = std::min<std::size_t>(options.steps, graph->order());
    write_dot(out,
              frames == 0 ? "" : sequence_picture(*compress(graph, steps), name, frames).run());
}

} // namespace boost_tww::detail
