#include "formula/set_formula.hpp"

#include "formula/evaluate.hpp"
#include "formula/grounder.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string>
#include <utility>

namespace boost_tww::detail {

namespace {

/// The guard and the terms of a formula. The pairs of a term are a quantifier over its partner.
struct scoped_formula {
    scoped_formula(const instance& input, const formula& f)
        : guard(scoped(f.guard(), {}, input, f.set())) {
        for (const count_sum::term& t : f.sum().terms) {
            sources.push_back(t.partner ? exists(*t.partner, t.counted) : t.counted);
            terms.push_back(scoped(sources.back(), {std::string(counted_name)}, input, f.set()));
        }
    }

    scoped_condition guard;
    std::vector<condition> sources;
    std::vector<scoped_condition> terms;
};

/// The sum of the sizes of the worths, with the largest that each bit and target allows.
[[maybe_unused]] value_type total_size(const counting_model& model) {
    const auto size_of = [](value_type worth) {
        return worth == no_solution ? 0 : std::abs(worth);
    };
    value_type total = size_of(model.base);
    for (const auto& worths : model.bit_worths)
        total += std::max(size_of(worths[0]), size_of(worths[1]));
    for (const counting_model::pair_worth& pair : model.pairs)
        total += size_of(pair.worth);
    for (const counting_target& target : model.targets) {
        value_type largest = 0;
        for (const auto& worths : target.worths.by_count)
            largest = std::max({largest, size_of(worths[0]), size_of(worths[1])});
        total += largest;
    }
    return total;
}

class set_compiler {
public:
    set_compiler(const instance& input, const formula& f, meter& work)
        : input_(input), parts_(input, f), model_(input.graph->order(), work.limits()),
          grounder_(input, model_, work) {
        for (vertex_id v = 0; v < model_.sites; ++v)
            model_.bit_worths[v][1] = input.is_candidate(v) ? 0 : no_solution;
        require(parts_.guard);
        for (std::size_t i = 0; i < parts_.terms.size(); ++i) {
            work.spend(model_.sites);
            add_term(f.sum().terms[i], parts_.terms[i]);
        }
        model_.merge_pairs(work);
        BOOST_ASSERT(total_size(model_) <= value_limit / 2);
    }

    counting_model take() { return std::move(model_); }

private:
    void add_worth(vertex_id v, unsigned bit, value_type worth) {
        model_.bit_worths[v][bit] = add_worths(model_.bit_worths[v][bit], worth);
    }

    void add_term(const count_sum::term& t, const scoped_condition& part) {
        const value_type each = t.set || t.partner ? t.factor * worth_of_one(input_) : t.factor;
        for (vertex_id y = 0; y < model_.sites && each != 0; ++y)
            if (t.set)
                add_worth(y, 1, each);
            else if (t.partner)
                add_pairs(y, part, each);
            else if (input_.weight(y) != 0)
                add_target(y, part, {0, each * input_.weight(y)});
    }

    void require(const scoped_condition& part) {
        const condition_node& node = *part.source;
        if (node.kind == connective::conjunction) {
            for (const scoped_condition& operand : part.operands)
                require(operand);
        } else if (node.kind == connective::every) {
            require_of_all(part.operands[0]);
        } else if (node.kind == connective::size && node.compares != comparison::unequal) {
            limit_size(node);
        } else {
            const tally t = grounder_.of(part);
            counting_target target{no_vertex, t.inputs, {{}}};
            for (std::size_t met = 0; met <= t.inputs.size(); ++met)
                target.worths.by_count.push_back(
                    {t.at(met) ? 0 : no_solution, t.at(met) ? 0 : no_solution});
            model_.add(std::move(target));
        }
    }

    void require_of_all(const scoped_condition& part) {
        if (part.source->kind == connective::conjunction)
            for (const scoped_condition& operand : part.operands)
                require_of_all(operand);
        else
            for (vertex_id y = 0; y < model_.sites; ++y)
                add_target(y, part, {no_solution, 0});
    }

    /// The sizes that it allows are a range.
    void limit_size(const condition_node& node) {
        const auto allows = [&](vertex_id size) {
            return compare(size, node.compares, node.bound);
        };
        while (model_.fewest < model_.most && !allows(model_.fewest))
            ++model_.fewest;
        while (model_.fewest < model_.most && !allows(model_.most))
            --model_.most;
        if (!allows(model_.most))
            model_.base = no_solution;
        BOOST_ASSERT(model_.base == no_solution || allows(model_.fewest));
    }

    /// The condition is worked out for y outside the set and inside. Mostly both count the same
    /// sites, and make one target.
    void add_target(vertex_id y, const scoped_condition& part, std::array<value_type, 2> by_truth) {
        const auto if_member = [&](bool is_member) {
            grounder_.place(y, is_member);
            return grounder_.of(part);
        };
        const std::array<tally, 2> cases{if_member(false), if_member(true)};
        grounder_.place(y);
        const auto add_cases = [&](const std::vector<bit_literal>& inputs, unsigned first,
                                   unsigned last) {
            counting_target target{y, inputs, {}};
            target.worths.by_count.resize(inputs.size() + 1);
            for (std::size_t met = 0; met <= inputs.size(); ++met)
                for (unsigned bit = first; bit <= last; ++bit)
                    target.worths.by_count[met][bit] = by_truth[cases[bit].at(met) ? 1 : 0];
            model_.add(std::move(target));
        };
        if (cases[0].is_constant() || cases[1].is_constant() || cases[0].inputs == cases[1].inputs)
            return add_cases(cases[cases[0].is_constant() ? 1 : 0].inputs, 0, 1);
        add_cases(cases[0].inputs, 0, 0);
        add_cases(cases[1].inputs, 1, 1);
    }

    void add_pairs(vertex_id y, const scoped_condition& partners, value_type each) {
        for (const unsigned bit : {0U, 1U}) {
            grounder_.place(y, bit == 1);
            const grounder::instances found = grounder_.instances_of(partners);
            add_worth(y, bit, each * static_cast<value_type>(found.sure));
            for (const tally& t : found.open)
                model_.add_product(literal_of(y, bit == 1), grounder_.literal_for(t), each);
        }
    }

    const instance& input_;
    scoped_formula parts_;
    counting_model model_;
    grounder grounder_;
};

} // namespace

counting_model compile_set_formula(const instance& input, const formula& f, meter& work) {
    return set_compiler(input, f, work).take();
}

std::optional<value_type> evaluate_set_formula(const instance& input, const formula& f,
                                               const std::vector<vertex_id>& members) {
    vertex_mask is_member(input.graph->order());
    for (const vertex_id v : members)
        if (std::exchange(is_member[v], 1) != 0 || !input.is_candidate(v))
            return std::nullopt;
    const scoped_formula parts(input, f);
    return within_memory(
        "the formula", [&](meter& work, memory_lease&) -> std::optional<value_type> {
            grounder at_set(input, is_member, work);
            if (!at_set.of(parts.guard).at(0))
                return std::nullopt;
            value_type sum = 0;
            for (std::size_t i = 0; i < parts.terms.size(); ++i) {
                const count_sum::term& t = f.sum().terms[i];
                const value_type each =
                    t.set || t.partner ? t.factor * worth_of_one(input) : t.factor;
                for (vertex_id y = 0; y < is_member.size() && each != 0; ++y) {
                    at_set.place(y);
                    if (t.set)
                        sum += each * is_member[y];
                    else if (t.partner)
                        sum += each *
                               static_cast<value_type>(at_set.instances_of(parts.terms[i]).sure);
                    else if (input.weight(y) != 0 && at_set.of(parts.terms[i]).at(0))
                        sum += each * input.weight(y);
                }
            }
            return sum;
        });
}

} // namespace boost_tww::detail
