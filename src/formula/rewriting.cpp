#include "formula/rewriting.hpp"

#include "formula/evaluate.hpp"
#include "formula/grounder.hpp"
#include "formula/syntax.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

bool is_beyond_paper(const condition_node& node) {
    return node.is_quantifier() || node.kind == connective::distance ||
           node.kind == connective::size;
}

template <class Holds>
bool has_part(const condition& c, const Holds& holds) {
    const std::vector<condition>& operands = c.node().operands;
    return holds(c.node()) || std::any_of(operands.begin(), operands.end(),
                                          [&](const condition& o) { return has_part(o, holds); });
}

template <class Map>
condition map_operands(const condition& c, const Map& map) {
    std::vector<condition> operands;
    for (const condition& operand : c.node().operands)
        operands.push_back(map(operand));
    return operands.empty() ? c : with_operands(c.node(), operands);
}

std::vector<condition> conjuncts_of(const condition& c) {
    return c.node().kind == connective::conjunction ? c.node().operands : std::vector{c};
}

class labeller {
public:
    labeller(const instance& input, const formula& f, meter& work)
        : result(input), given_(input), work_(work), labels_(f.labels().size()) {}

    condition of(const condition& c) {
        if (!is_beyond_paper(c.node()))
            return map_operands(c, [this](const condition& operand) { return of(operand); });
        const std::vector<std::string> free = free_variables(c);
        BOOST_ASSERT(free.size() <= 1);
        const scoped_condition part = scoped(c, free, given_, std::nullopt);
        const vertex_mask no_set;
        grounder at(given_, no_set, work_);
        if (free.empty())
            return condition(at.of(part).at(0));
        vertex_mask holds(given_.graph->order());
        for (vertex_id v = 0; v < holds.size(); ++v) {
            at.place(v);
            holds[v] = at.of(part).at(0) ? 1 : 0;
        }
        return has_label(name_for(std::move(holds)), variable(free[0]));
    }

    instance result;

private:
    /// Parts that hold of the same vertices share a label, which keeps a formula's symmetries.
    const std::string& name_for(vertex_mask holds) {
        std::string& name = names_[holds];
        if (!name.empty())
            return name;
        if (++labels_ > max_formula_labels)
            throw invalid_input("the labels and the different quantified parts of the formula are "
                                "together more than the limit of " +
                                std::to_string(max_formula_labels));
        for (name = "Part"; result.labels.count(name) != 0;)
            name += '\'';
        result.labels[name] = std::move(holds);
        return name;
    }

    const instance& given_;
    meter& work_;
    std::size_t labels_;
    std::map<vertex_mask, std::string> names_;
};

/// Throws `invalid_input` for what has no such form, as the builder does for one that is too large.
class tuple_writer {
public:
    tuple_writer(std::string set, std::size_t size) : set_(std::move(set)) {
        for (std::size_t i = 0; i < size; ++i)
            members.emplace_back("member'" + std::to_string(i));
    }

    condition of(const condition& c) {
        // Parts that fold to constants escape the builder's limit, and nested ones multiply.
        constexpr std::size_t most_parts = 10 * max_formula_size;
        if (++parts_ > most_parts)
            throw invalid_input("the formula is too large over a tuple");
        const condition_node& node = c.node();
        if (node.kind == connective::size)
            return condition(
                compare(static_cast<std::int64_t>(members.size()), node.compares, node.bound));
        if (node.is_quantifier() &&
            has_part(c, [this](const condition_node& n) { return is_membership(n); }))
            return over_members(node);
        if (node.is_quantifier() || (node.kind == connective::distance && node.bound > 1))
            labelled_parts.insert(&node);
        if (!node.operands.empty())
            return map_operands(c, [this](const condition& operand) { return of(operand); });
        if (!is_membership(node))
            return renamed(node);
        std::vector<condition> equalities;
        for (const variable& member : members)
            equalities.push_back(variable(node.first) == member);
        return stands_for_.count(node.first) != 0 ? condition(true) : any_of(equalities);
    }

    /// The body at each member. `premise` must keep the variable inside the set.
    std::vector<condition> at_members(const std::string& name, const condition& premise,
                                      const condition& body) {
        const std::vector<condition> parts = conjuncts_of(premise);
        if (std::none_of(parts.begin(), parts.end(), [&](const condition& part) {
                return is_membership(part.node()) && part.node().first == name;
            }))
            throw invalid_input("a quantifier runs over more than the set");
        BOOST_ASSERT(stands_for_.count(name) == 0);
        std::vector<condition> instances;
        for (const variable& member : members) {
            stands_for_[name] = member.name();
            instances.push_back(of(body));
        }
        stands_for_.erase(name);
        return instances;
    }

    std::vector<variable> members;
    std::set<const condition_node*> labelled_parts; ///< Each becomes one label at most.

private:
    bool is_membership(const condition_node& node) const {
        return node.kind == connective::label && node.second == set_;
    }

    condition renamed(condition_node atom) const {
        if (const auto found = stands_for_.find(atom.first); found != stands_for_.end())
            atom.first = found->second;
        if (const auto found = stands_for_.find(atom.second);
            found != stands_for_.end() && atom.kind != connective::label)
            atom.second = found->second;
        if (atom.kind == connective::distance && atom.bound <= 1) {
            const variable u(atom.first);
            const variable v(atom.second);
            return atom.bound == 0 ? u == v : u == v || adjacent(u, v);
        }
        return condition(std::make_shared<const condition_node>(std::move(atom)));
    }

    condition over_members(const condition_node& node) {
        const condition& body = node.operands[0];
        if (node.kind == connective::every)
            return all_of(at_members(
                node.first,
                body.node().kind == connective::implication ? body.node().operands[0] : condition(),
                body));
        const std::vector<condition> instances = at_members(node.first, body, body);
        if (node.kind == connective::some)
            return any_of(instances);
        // The truth changes at one number or two.
        condition result(compare(0, node.compares, node.bound));
        for (std::int64_t number = 1; number <= static_cast<std::int64_t>(instances.size());
             ++number)
            if (const bool holds = compare(number, node.compares, node.bound);
                holds != compare(number - 1, node.compares, node.bound)) {
                const condition reached = at_least(instances, 0, static_cast<std::size_t>(number));
                result = holds ? result || reached : result && !reached;
            }
        return result;
    }

    static condition at_least(const std::vector<condition>& all, std::size_t first,
                              std::size_t number) {
        std::vector<condition> ways;
        for (std::size_t i = first; i + number <= all.size(); ++i)
            ways.push_back(number == 1 ? all[i] : all[i] && at_least(all, i + 1, number - 1));
        return any_of(ways);
    }

    std::string set_;
    std::size_t parts_ = 0; // that have been written
    std::map<std::string, std::string> stands_for_;
};

bool counts_each_once(const instance& input) {
    const value_type one = worth_of_one(input);
    return input.weights.empty() ? one == 1
                                 : std::all_of(input.weights.begin(), input.weights.end(),
                                               [one](value_type weight) { return weight == one; });
}

formula over_tuple(const instance& input, const formula& f, std::size_t size) {
    const set_variable& set = f.set().value();
    tuple_writer writer(set.name(), size);
    const variable y{std::string(counted_name)};
    count_sum sum;
    for (const count_sum::term& t : f.sum().terms) {
        if ((t.set || t.partner) && !counts_each_once(input))
            throw invalid_input("a tuple counts only weights");
        if (t.partner)
            for (const condition& c : writer.at_members(t.partner->name(), t.counted, t.counted))
                sum.terms.push_back({t.factor, c});
        else
            sum.terms.push_back({t.factor, writer.of(t.set ? set(y) : t.counted)});
    }
    formula written(writer.members, all_distinct(writer.members) && writer.of(f.guard()), sum,
                    f.threshold());
    sum_range(input, written);
    if (written.labels().size() + writer.labelled_parts.size() > max_formula_labels)
        throw invalid_input("the formula has too many quantified parts for a tuple");
    return written;
}

} // namespace

bool has_quantifiers(const formula& f) {
    return has_part(f.guard(), is_beyond_paper) ||
           std::any_of(f.sum().terms.begin(), f.sum().terms.end(), [](const count_sum::term& t) {
               return has_part(t.counted, is_beyond_paper);
           });
}

labelled_formula without_quantifiers(const instance& input, const formula& f, meter& work) {
    bound_labels(input, f);
    labeller labels(input, f, work);
    const condition guard = labels.of(f.guard());
    count_sum sum = f.sum();
    for (count_sum::term& t : sum.terms)
        t.counted = labels.of(t.counted);
    return {std::move(labels.result), {f.variables(), guard, std::move(sum), f.threshold()}};
}

std::optional<formula> as_tuple_formula(const instance& input, const formula& f) {
    for (const condition& part : conjuncts_of(f.guard())) {
        const condition_node& node = part.node();
        if (node.kind != connective::size || node.compares != comparison::equal || node.bound < 1 ||
            node.bound > static_cast<std::int64_t>(max_formula_variables))
            continue;
        try {
            return over_tuple(input, f, static_cast<std::size_t>(node.bound));
        } catch (const invalid_input&) {
            break;
        }
    }
    return std::nullopt;
}

} // namespace boost_tww::detail
