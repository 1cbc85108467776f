#include "formula/evaluate.hpp"

#include "formula/rewriting.hpp"
#include "formula/set_formula.hpp"
#include "formula/syntax.hpp"
#include "support/bits.hpp"
#include "support/text.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

namespace boost_tww::detail {

namespace {

/// The vertices y that meet a condition at one tuple, a bit for each.
class truth_table {
public:
    using row = std::vector<word>;

    truth_table(const instance& input, const formula& f, const std::vector<vertex_id>& tuple)
        : formula_(f), tuple_(tuple), words_(words_for(input.graph->order())) {
        for (const vertex_id v : tuple) {
            std::vector<vertex_id> neighbours;
            input.graph->append_neighbours(v, neighbours);
            row& bits = neighbours_.emplace_back(words_);
            for (const vertex_id w : neighbours)
                set_bit(bits.data(), w);
        }
        for (const vertex_mask* const mask : bound_labels(input, f)) {
            row& bits = labels_.emplace_back(words_);
            for (std::size_t v = 0; v < mask->size(); ++v)
                if ((*mask)[v] != 0)
                    set_bit(bits.data(), v);
        }
    }

    row of(const condition& c) const {
        const condition_node& node = c.node();
        if (node.operands.empty())
            return of_atom(node);
        row result = of(node.operands[0]);
        if (node.kind == connective::negation || node.kind == connective::implication)
            for (word& w : result)
                w = ~w;
        for (std::size_t i = 1; i < node.operands.size(); ++i) {
            const row other = of(node.operands[i]);
            for (std::size_t w = 0; w < words_; ++w)
                result[w] = node.kind == connective::conjunction   ? result[w] & other[w]
                            : node.kind == connective::equivalence ? ~(result[w] ^ other[w])
                                                                   : result[w] | other[w];
        }
        return result;
    }

private:
    row constant(bool truth) const { return row(words_, truth ? ~word{0} : 0); }

    /// A set of vertices, as a statement about one variable.
    row about(const row& members, std::size_t index) const {
        return index == tuple_.size() ? members : constant(has_bit(members.data(), tuple_[index]));
    }

    row of_atom(const condition_node& node) const {
        if (node.first.empty())
            return constant(node.kind == connective::truth);
        const std::size_t first = index_of(formula_.variables(), node.first);
        if (node.kind == connective::label) {
            const auto& names = formula_.labels();
            return about(
                labels_[std::find(names.begin(), names.end(), node.second) - names.begin()], first);
        }
        const std::size_t second = index_of(formula_.variables(), node.second);
        if (first == second)
            return constant(node.kind == connective::equal);
        const auto [fixed, other] = std::minmax(first, second);
        if (node.kind == connective::adjacent)
            return about(neighbours_[fixed], other);
        row single(words_);
        set_bit(single.data(), tuple_[fixed]);
        return about(single, other);
    }

    const formula& formula_;
    const std::vector<vertex_id>& tuple_;
    std::size_t words_;
    std::vector<row> neighbours_;
    std::vector<row> labels_;
};

} // namespace

std::vector<const vertex_mask*> bound_labels(const instance& input, const formula& f) {
    std::vector<const vertex_mask*> masks;
    for (const std::string& name : f.labels()) {
        const auto found = input.labels.find(name);
        if (found == input.labels.end())
            throw invalid_input("the formula uses the label " + quote(name) +
                                ", which was not given");
        masks.push_back(&found->second);
    }
    return masks;
}

value_type worth_of_one(const instance& input) {
    const double units = 1 / input.value_units.resolution;
    if (units < 1 || units > 0x1p57 || std::abs(units - std::round(units)) > 1e-15 * units)
        throw invalid_input(
            "a size or a number of pairs cannot be added to these weights, in whose "
            "units 1 is no whole number below 2^57: scale or round the weights");
    if (const std::optional<unsigned> places = input.value_units.places()) {
        value_type power = 1;
        for (unsigned i = 0; i < *places; ++i)
            power *= 10;
        return power;
    }
    return std::llround(units);
}

value_range sum_range(const instance& input, const formula& f) {
    // The bounds add differences of two sums, a few for each variable.
    const value_type room =
        (value_type{1} << 57) / static_cast<value_type>(f.variables().size() + 1);
    const char* const message =
        "overflow: the sum of the factors' sizes, times the total weight, times one more "
        "than the number of variables, must stay below 2^57";
    const std::optional<value_type> weight = input.total_weight(room);
    if (!weight)
        throw overflow_error(message);
    value_range range;
    value_type left = room;
    const auto times = [&](value_type a, value_type b) {
        if (b > 0 && a > left / b)
            throw overflow_error(message);
        return a * b;
    };
    const value_type order = std::max<value_type>(input.graph->order(), 1);
    for (const count_sum::term& t : f.sum().terms) {
        const value_type most = t.set || t.partner
                                    ? times(times(worth_of_one(input), order), t.set ? 1 : order)
                                    : *weight;
        left -= times(std::abs(t.factor), std::max<value_type>(most, 1));
        (t.factor < 0 ? range.least : range.most) += t.factor * most;
    }
    return range;
}

std::optional<value_type> evaluate_formula(const instance& input, const formula& f,
                                           const std::vector<vertex_id>& tuple) {
    if (f.set()) {
        sum_range(input, f);
        bound_labels(input, f);
        // As a tuple it needs no pass over the edges, of which a twin model may have too many.
        if (as_tree(*input.graph) != nullptr)
            if (const std::optional<formula> over_tuple = as_tuple_formula(input, f))
                return tuple.size() == over_tuple->variables().size()
                           ? evaluate_formula(input, *over_tuple, tuple)
                           : std::nullopt;
        return evaluate_set_formula(input, f, tuple);
    }
    if (has_quantifiers(f)) {
        const labelled_formula plain =
            within_memory("the formula", [&](meter& work, memory_lease&) {
                return without_quantifiers(input, f, work);
            });
        return evaluate_formula(plain.input, plain.rewritten, tuple);
    }
    if (tuple.size() != f.variables().size())
        throw invalid_input("the formula has " + counted(f.variables().size(), "variable") +
                            ", but the tuple has " + counted(tuple.size(), "vertex"));
    [[maybe_unused]] const value_range range = sum_range(input, f);
    const truth_table table(input, f, tuple);
    if (!input.are_candidates(tuple) || table.of(f.guard())[0] == 0)
        return std::nullopt;
    value_type sum = 0;
    for (const count_sum::term& t : f.sum().terms) {
        const truth_table::row holds = table.of(t.counted);
        for_each_bit(holds.data(), holds.size(), [&](vertex_id y) {
            sum += y < input.graph->order() ? t.factor * input.weight(y) : 0;
        });
    }
    BOOST_ASSERT(range.least <= sum && sum <= range.most);
    return sum;
}

} // namespace boost_tww::detail
