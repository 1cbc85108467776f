#include <boost_tww/generators.hpp>

#include "graph/model_assembler.hpp"
#include "support/random.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>
#include <string>
#include <vector>

namespace boost_tww {
namespace detail {
namespace {

/// Runs a contraction sequence backwards. A part is a run of vertices, named by its first.
class splitter {
public:
    splitter(vertex_id order, std::size_t width, std::uint64_t seed)
        : width_(width), random_(seed), size_(order), reds_(order) {
        std::vector<vertex_id> splittable;
        if (order > 1) {
            size_[0] = order;
            splittable.push_back(0);
        }
        while (!splittable.empty()) {
            std::swap(splittable[random_.below(splittable.size())], splittable.back());
            const vertex_id left = splittable.back();
            splittable.pop_back();
            for (const vertex_id part : {left, split(left)})
                if (size_[part] > 1)
                    splittable.push_back(part);
        }
    }

    void assemble(model_assembler& model) {
        std::vector<vertex_id> names(size_.size());
        std::iota(names.begin(), names.end(), vertex_id{0});
        random_.shuffle(names);
        for (auto s = steps_.rbegin(); s != steps_.rend(); ++s) {
            if (s->merge)
                model.merge(names[s->u], names[s->v]);
            else
                model.join(names[s->u], names[s->v]);
        }
    }

private:
    struct step {
        bool merge;
        vertex_id u;
        vertex_id v;
    };

    /// Returns the new right part.
    vertex_id split(vertex_id left) {
        const vertex_id right = left + 1 + random_.below(size_[left] - 1);
        size_[right] = size_[left] - (right - left);
        size_[left] = right - left;
        steps_.push_back({true, left, right});
        const std::vector<vertex_id> former = std::exchange(reds_[left], {});
        connect(left, right);
        for (const vertex_id other : former) {
            reds_[other].erase(std::find(reds_[other].begin(), reds_[other].end(), left));
            const bool left_first = random_.below(2) == 0;
            connect(left_first ? left : right, other);
            connect(left_first ? right : left, other);
        }
        return right;
    }

    void connect(vertex_id a, vertex_id b) {
        if (std::max(size_[a], size_[b]) > 1 &&
            std::max(reds_[a].size(), reds_[b].size()) < width_ && random_.below(8) > 0) {
            reds_[a].push_back(b);
            reds_[b].push_back(a);
        } else if (random_.below(4) == 0) {
            steps_.push_back({false, a, b});
        }
    }

    std::size_t width_;
    random_source random_;
    std::vector<vertex_id> size_;
    std::vector<std::vector<vertex_id>> reds_;
    std::vector<step> steps_;
};

// Each unit of the line is a clique. Taken by their offsets within their units, a point is
// adjacent to all earlier points of the next unit and to none of the unit before.
void assemble_unit_intervals(vertex_id order, std::size_t length, std::uint64_t seed,
                             model_assembler& model) {
    random_source random(seed);
    std::vector<std::pair<std::uint64_t, std::uint64_t>> points(order); // unit and offset
    for (auto& [unit, offset] : points) {
        unit = random.below(length);
        offset = random.next();
    }
    std::sort(points.begin(), points.end());
    std::vector<vertex_id> by_offset(order);
    std::iota(by_offset.begin(), by_offset.end(), vertex_id{0});
    std::stable_sort(by_offset.begin(), by_offset.end(),
                     [&](vertex_id a, vertex_id b) { return points[a].second < points[b].second; });

    std::map<std::uint64_t, vertex_id> parts; // by unit
    for (const vertex_id v : by_offset) {
        if (const auto next = parts.find(points[v].first + 1); next != parts.end())
            model.join(next->second, v);
        if (const auto [own, is_new] = parts.emplace(points[v].first, v); !is_new) {
            model.join(own->second, v);
            model.merge(own->second, v);
        }
    }
    for (const auto& [unit, part] : parts)
        if (part != parts.begin()->second)
            model.merge(parts.begin()->second, part);
}

} // namespace
} // namespace detail

twin_model random_twin_model(std::size_t vertices, std::size_t width, std::uint64_t seed) {
    detail::model_assembler model(vertices, 0);
    detail::splitter(detail::checked_order(vertices), width, seed).assemble(model);
    return twin_model(model.finish());
}

twin_model random_cograph(std::size_t vertices, std::uint64_t seed) {
    return random_twin_model(vertices, 0, seed);
}

twin_model random_unit_interval_graph(std::size_t vertices, std::size_t length,
                                      std::uint64_t seed) {
    if (length == 0 || length - 1 > std::numeric_limits<std::uint32_t>::max())
        throw invalid_input("the length " + std::to_string(length) + " is outside 1..2^32");
    detail::model_assembler model(vertices, 0);
    detail::assemble_unit_intervals(detail::checked_order(vertices), length, seed, model);
    return twin_model(model.finish());
}

} // namespace boost_tww
