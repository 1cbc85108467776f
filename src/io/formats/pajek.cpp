#include "io/formats/readers.hpp"

#include <map>
#include <string>
#include <vector>

// Pajek's files have sections that start with a star: *Vertices with their labels, and then any of
// *Edges, *Arcs, *Edgeslist, *Arcslist and *Matrix.

namespace boost_tww::detail {

namespace {

class pajek_reader {
public:
    pajek_reader(text_file& file, const read_options& options)
        : file_(file), options_(options), lines_(file) {}

    edge_listing run() {
        listing_.wanted = options_.edge_values;
        while (lines_.next_content("%#")) {
            const std::string_view line = lines_.line();
            if (line[0] == '*')
                open_section(line);
            else if (section_ == "*vertices")
                read_label(line);
            else if (section_ == "*edges" || section_ == "*arcs")
                read_edge(line);
            else if (section_ == "*edgeslist" || section_ == "*arcslist")
                read_list(line);
            else if (section_ == "*matrix")
                read_cells(line);
            else if (section_ != skipped)
                lines_.fail("expected '*Vertices', but found " + quote(line));
        }
        open_section("*network");
        if (!order_)
            file_.fail(0, "the file holds no graph");
        listing_.names = vertex_names(*order_);
        if (!labels_.empty())
            apply_labels(*order_);
        add_default_weights(listing_, file_);
        return std::move(listing_);
    }

private:
    /// Stands for the sections about vertices in a project file, which have a *Vertices line of
    /// their own.
    static constexpr std::string_view skipped = "*partition";

    vertex_id rows() const { return first_mode_ > 0 ? first_mode_ : *order_; }
    vertex_id columns() const { return *order_ - first_mode_; }

    void open_section(std::string_view rest) {
        if (section_ == "*matrix" && cells_ != std::uint64_t{rows()} * columns())
            lines_.fail("the matrix has " + counted(cells_, "number") +
                        ", too few for its vertices: the file may be cut short");
        const std::string name = lower_case(take_word(rest));
        if (is_one_of(name, "*partition *vector *permutation *cluster") ||
            (name == "*vertices" && section_ == skipped)) {
            section_ = skipped;
            return;
        }
        if (name == "*vertices") {
            if (order_)
                lines_.fail("the file holds more than one network");
            order_ =
                claimed_order(lines_.take_number(rest, "the number of vertices"), lines_, options_);
            first_mode_ = static_cast<vertex_id>(
                std::min<std::uint64_t>(whole_number(take_word(rest)).value_or(0), *order_));
        } else if (name != "*network" &&
                   (!order_ || !is_one_of(name, "*edges *arcs *edgeslist *arcslist *matrix"))) {
            lines_.fail(order_ ? "the section " + quote(name) + " is not supported"
                               : "expected '*Vertices' first");
        }
        section_ = name;
        cells_ = 0;
    }

    vertex_id take_vertex(std::string_view& rest) const {
        return detail::take_vertex(rest, *order_, lines_);
    }

    void read_label(std::string_view rest) {
        const vertex_id v = take_vertex(rest);
        rest = trimmed(rest);
        const std::string_view label =
            starts_with(rest, "\"") ? rest.substr(1, rest.find('"', 1) - 1) : take_word(rest);
        if (!label.empty())
            labels_[v] = label;
    }

    /// A file need not list every vertex, and one without a label goes by its number.
    void apply_labels(vertex_id order) {
        // Names take memory, which a header alone must not be able to claim.
        constexpr std::size_t free_names = 100'000;
        if (order > free_names + file_.text().size()) {
            file_.note("only " + std::to_string(labels_.size()) + " of " +
                       counted(order, "vertex") +
                       " have a label, so all are named by their numbers");
            return;
        }
        std::vector<std::string> labels(order);
        for (auto& [v, label] : labels_)
            labels[v] = std::move(label);
        for (vertex_id v = 0; v < order; ++v)
            if (labels[v].empty())
                labels[v] = listing_.names[v];
        if (prefer_labels(listing_, labels, file_) && labels_.size() < order)
            file_.note("used the number as the name of " +
                       counted(order - labels_.size(), "vertex") + " without a label");
    }

    void add_edge(vertex_id from, vertex_id to) {
        listing_.edges.emplace_back(from, to);
        if (section_ != "*matrix")
            listing_.add_direction(starts_with(section_, "*arcs"));
    }

    void read_edge(std::string_view rest) {
        const vertex_id from = take_vertex(rest);
        add_edge(from, take_vertex(rest));
        // Any other word than these is a faulty weight, which must not pass for the default.
        constexpr std::string_view drawing_words =
            "w c p s a ap l lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2";
        const std::string_view weight = take_word(rest);
        if (is_number(weight) || (listing_.wanted && !weight.empty() && weight[0] != '%' &&
                                  !is_one_of(lower_case(weight), drawing_words)))
            listing_.add_data("weight", weight, lines_.number());
    }

    void read_list(std::string_view rest) {
        for (const vertex_id from = take_vertex(rest); !rest.empty();)
            add_edge(from, take_vertex(rest));
    }

    /// With two modes the rows are the first mode and the columns the second.
    void read_cells(std::string_view rest) {
        for (; !rest.empty(); ++cells_) {
            const std::string_view cell = take_word(rest);
            if (!is_number(cell) || cells_ >= std::uint64_t{rows()} * columns())
                lines_.fail("the matrix has no place for " + quote(cell));
            if (cell.find_first_of("123456789") == std::string_view::npos)
                continue;
            add_edge(static_cast<vertex_id>(cells_ / columns()),
                     first_mode_ + static_cast<vertex_id>(cells_ % columns()));
            listing_.add_data("weight", cell, lines_.number());
        }
    }

    text_file& file_;
    const read_options& options_;
    line_reader lines_;
    std::string section_;
    std::optional<vertex_id> order_;
    vertex_id first_mode_ = 0;
    std::uint64_t cells_ = 0; // of the matrix so far
    std::map<vertex_id, std::string> labels_;
    edge_listing listing_;
};

} // namespace

bool announces_pajek(const text_file& file) {
    const std::string line = opening_line(file);
    std::string_view rest = line;
    return is_one_of(take_word(rest), "*vertices *network");
}

edge_listing read_pajek(text_file& file, const read_options& options) {
    return pajek_reader(file, options).run();
}

} // namespace boost_tww::detail
