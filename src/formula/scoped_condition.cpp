#include "formula/scoped_condition.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace boost_tww::detail {

namespace {

/// For each two slots, a number of edges that their vertices are known to be within.
class known_distances {
public:
    /// No path is so long.
    static constexpr std::uint32_t unknown = max_vertices;
    static constexpr std::size_t slots = max_formula_quantifiers + 1;

    known_distances() {
        for (auto& row : within_)
            row.fill(unknown);
    }

    std::uint32_t at(std::size_t a, std::size_t b) const { return within_[a][b]; }
    void set(std::size_t a, std::size_t b, std::uint32_t edges) {
        within_[a][b] = within_[b][a] = edges;
    }

    /// What is known if both hold, by the triangle inequality.
    known_distances operator&(known_distances other) const {
        for_each_pair([&](std::size_t a, std::size_t b) { other.shorten(a, b, at(a, b)); });
        for (std::size_t via = 0; via < slots; ++via)
            for_each_pair([&](std::size_t a, std::size_t b) {
                other.shorten(a, b, other.at(a, via) + other.at(via, b));
            });
        return other;
    }

    /// What is known if one of them holds.
    known_distances operator|(known_distances other) const {
        for_each_pair([&](std::size_t a, std::size_t b) {
            other.set(a, b, std::max(at(a, b), other.at(a, b)));
        });
        return other;
    }

    known_distances without(std::size_t slot) const {
        known_distances rest = *this;
        for (std::size_t other = 0; other < slots; ++other)
            rest.set(slot, other, unknown);
        return rest;
    }

private:
    template <class Visit>
    static void for_each_pair(const Visit& visit) {
        for (std::size_t a = 0; a < slots; ++a)
            for (std::size_t b = 0; b < a; ++b)
                visit(a, b);
    }

    void shorten(std::size_t a, std::size_t b, std::uint32_t edges) {
        set(a, b, std::min(at(a, b), edges));
    }

    std::array<std::array<std::uint32_t, slots>, slots> within_;
};

/// What follows if a condition is false, and if it is true.
using implied_distances = std::array<known_distances, 2>;

class scoper {
public:
    scoper(std::vector<std::string> outer, const instance& input,
           const std::optional<set_variable>& set)
        : names_(std::move(outer)), input_(input), set_(set) {}

    implied_distances fill(const condition& c, scoped_condition& part) {
        const condition_node& node = c.node();
        part.source = &node;
        if (node.operands.empty())
            return fill_atom(part);
        part.first = names_.size();
        if (node.is_quantifier())
            names_.push_back(node.first);
        implied_distances whole;
        for (const condition& operand : node.operands) {
            scoped_condition& inner = part.operands.emplace_back();
            const implied_distances next = fill(operand, inner);
            part.free_slots |= inner.free_slots;
            part.has_set = part.has_set || inner.has_set;
            whole = part.operands.size() == 1 ? next : connected(node.kind, whole, next);
        }
        if (node.kind == connective::negation)
            return {whole[1], whole[0]};
        return node.is_quantifier() ? close_quantifier(part, whole) : whole;
    }

private:
    static implied_distances connected(connective kind, const implied_distances& a,
                                       const implied_distances& b) {
        if (kind == connective::conjunction)
            return {a[0] | b[0], a[1] & b[1]};
        if (kind == connective::disjunction)
            return {a[0] & b[0], a[1] | b[1]};
        if (kind == connective::implication)
            return {a[1] & b[0], a[0] | b[1]};
        return {(a[0] & b[1]) | (a[1] & b[0]), (a[0] & b[0]) | (a[1] & b[1])};
    }

    std::size_t slot_of(const std::string& name) const {
        return static_cast<std::size_t>(std::find(names_.begin(), names_.end(), name) -
                                        names_.begin());
    }

    implied_distances fill_atom(scoped_condition& part) const {
        const condition_node& node = *part.source;
        implied_distances implied;
        part.has_set = node.kind == connective::size;
        if (node.first.empty())
            return implied;
        part.second = part.first = slot_of(node.first);
        if (node.kind == connective::label) {
            part.has_set = set_ && set_->name() == node.second;
            part.label = part.has_set ? nullptr : &input_.labels.at(node.second);
        } else {
            part.second = slot_of(node.second);
            if (part.second < part.first)
                std::swap(part.first, part.second);
            const std::int64_t edges = node.kind == connective::adjacent ? 1 : node.bound;
            implied[1].set(part.first, part.second,
                           static_cast<std::uint32_t>(
                               std::min<std::int64_t>(edges, known_distances::unknown)));
        }
        part.free_slots = 1U << part.first | 1U << part.second;
        BOOST_ASSERT(part.second < names_.size() && names_.size() <= known_distances::slots);
        return implied;
    }

    implied_distances close_quantifier(scoped_condition& part, const implied_distances& body) {
        names_.pop_back();
        part.free_slots &= ~(1U << part.first);
        std::uint32_t least = known_distances::unknown;
        for (std::size_t slot = 0; slot < part.first; ++slot)
            for (const bool truth : {true, false})
                if (const std::uint32_t edges = body[truth ? 1 : 0].at(slot, part.first);
                    edges < least) {
                    least = edges;
                    part.local = {slot, edges, !truth};
                }
        // The grounder remembers a part by its free slots, so its ball must depend on no other.
        BOOST_ASSERT(part.free_slots >> part.first == 0);
        BOOST_ASSERT(!part.local || (part.free_slots >> part.local->centre & 1U) != 0);
        // Only the outcome that needs a witness tells anything.
        const condition_node& node = *part.source;
        implied_distances implied;
        if (node.kind == connective::every)
            implied[0] = body[0].without(part.first);
        else if (node.kind == connective::number && compare(0, node.compares, node.bound))
            implied[0] = body[1].without(part.first);
        else
            implied[1] = body[1].without(part.first);
        return implied;
    }

    std::vector<std::string> names_;
    const instance& input_;
    const std::optional<set_variable>& set_;
};

} // namespace

scoped_condition scoped(const condition& c, std::vector<std::string> outer, const instance& input,
                        const std::optional<set_variable>& set) {
    scoped_condition whole;
    scoper(std::move(outer), input, set).fill(c, whole);
    return whole;
}

} // namespace boost_tww::detail
