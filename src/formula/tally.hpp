#ifndef BOOST_TWW_FORMULA_TALLY_HPP
#define BOOST_TWW_FORMULA_TALLY_HPP

#include "formula/counting_model.hpp"

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// A condition on the bits of a model that depends only on how many of some literals are met.
struct tally {
    explicit tally(bool constant) : truths(1, constant ? 1 : 0) {}

    /// The literals are sorted, and of distinct bits.
    tally(std::vector<bit_literal> its_inputs, std::string its_truths);

    static tally of_bit(vertex_id bit) { return {{literal_of(bit)}, {0, 1}}; }

    bool is_constant() const { return inputs.empty(); }
    bool at(std::size_t met) const { return truths[is_constant() ? 0 : met] != 0; }
    void negate();

    /// None if it is constant. The first asks for a set bit, so that equal lists look the same.
    std::vector<bit_literal> inputs;
    std::string truths; ///< 0 or 1, for each number of met inputs.
};

/// Makes tallies of tallies, and adds a gate to the model only where no single tally will do.
class tally_combiner {
public:
    explicit tally_combiner(counting_model& model) : model_(model) {}

    /// That the number of true operands is one that `holds`. None of them is constant.
    tally combine(std::vector<tally> operands, const std::function<bool(std::size_t)>& holds);

    /// A literal that is met just if a tally that is not constant holds.
    bit_literal literal_for(const tally& t);

    /// A new bit that is set just if it holds.
    vertex_id add_gate(const tally& t);

private:
    tally any_of(const std::vector<tally>& operands);

    counting_model& model_;
    std::map<std::pair<std::vector<bit_literal>, std::string>, vertex_id> gates_;
};

} // namespace boost_tww::detail

#endif
