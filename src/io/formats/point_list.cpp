#include "io/formats/point_list.hpp"

#include "graph/near_points.hpp"
#include "io/headings.hpp"

#include <memory>
#include <utility>

namespace boost_tww::detail {

namespace {

/// An empty column for each that is asked for, which knows the file that has it.
std::vector<vertex_column> start_columns(const text_file& file, const point_list& targets,
                                         const point_list* sites, const read_options& options) {
    std::vector<vertex_column> columns;
    for (const std::string& name : options.vertex_columns) {
        const bool of_targets = targets.columns[columns.size()].has_value();
        if (!of_targets && (sites == nullptr || !sites->columns[columns.size()]))
            file.fail(
                0, "the points have no column " + quote(name) + ": they have " +
                       (targets.headings.empty() ? "none" : quoted_list(targets.headings)) +
                       (sites == nullptr ? "" : ", and the sites " + quoted_list(sites->headings)));
        // The file that was opened first is filled in by `load_graph`, which knows its name.
        columns.push_back({name, of_targets ? "" : options.sites.value().name()});
    }
    return columns;
}

void add_points(const point_list& list, std::optional<side> of, siting_listing& listing,
                located_vertices& located, const text_file& file, const read_options& options) {
    const std::string remedy =
        ": if the names are in another column, give it in read_options::name_column";
    if (list.points.empty())
        file.fail(0, "the table has no points");
    for (std::size_t i = 0; i < list.points.size(); ++i) {
        const auto& [name, line, place] = list.points[i];
        if (name.empty())
            file.fail(line, "a point has no name" + remedy);
        const vertex_id v =
            named_vertex(listing, of ? side_name(*of, name) : name, file, line, options);
        if (v != located.places.size())
            file.fail(line, ("a second point has the name " + quote(name)).append(remedy));
        if (const char* const fault = point_fault(place, list.on))
            file.fail(line, "the point " + quote(name) + " has " + fault);
        located.places.push_back(place);
        for (std::size_t column = 0; column < list.columns.size(); ++column)
            if (const auto& cells = list.columns[column])
                listing.vertex_columns[column].cells.push_back({v, line, (*cells)[i]});
    }
}

void check_same_system(const point_list& sites, const point_list& targets, text_file& site_file) {
    const std::string both = "the sites have " + sites.axes + " and the targets " + targets.axes;
    if (sites.on != targets.on)
        site_file.fail(0, both + ", but both or neither must be longitude and latitude");
    if (!sites.system.empty() && !targets.system.empty() && sites.system != targets.system)
        site_file.fail(0, both + ": save both in one system");
    if (sites.axes != targets.axes)
        site_file.note("the sites lie at " + sites.axes + ", and the targets at " + targets.axes);
}

} // namespace

std::optional<std::size_t> asked_names(const std::vector<std::string>& headings, text_file& file,
                                       const read_options& options) {
    if (!options.name_column)
        return std::nullopt;
    if (const auto column = find_column(file, headings, *options.name_column, headings.size()))
        return column;
    const std::string lack =
        "the table has no column " + quote(*options.name_column) + " for read_options::name_column";
    // Sites and targets seldom have the same heading over their names.
    if (!options.sites)
        file.fail(0, lack + ": it has " + (headings.empty() ? "none" : quoted_list(headings)));
    file.note(lack + ", so its names are found as without that");
    return std::nullopt;
}

siting_listing list_points(const point_list& targets, text_file& file,
                           const read_options& options) {
    siting_listing listing;
    located_vertices located{{}, targets.on, 0, targets.system};
    if (options.sites) {
        text_file site_file(*options.sites, options.max_bytes);
        const point_list sites = announces_geojson(site_file)  ? geojson_points(site_file, options)
                                 : announces_tsplib(site_file) ? tsplib_points(site_file, options)
                                                               : table_points(site_file, options);
        check_same_system(sites, targets, site_file);
        listing.vertex_columns = start_columns(file, targets, &sites, options);
        add_points(sites, side::site, listing, located, site_file, options);
        note_unread_vertex_data(sites.unread, site_file);
        located.sites = located.places.size();
        if (located.system.empty())
            located.system = sites.system;
        listing.two_sided = true;
        listing.other_notes = site_file.notes();
    } else {
        listing.vertex_columns = start_columns(file, targets, nullptr, options);
    }
    add_points(targets, options.sites ? std::optional(side::target) : std::nullopt, listing,
               located, file, options);
    file.note("points are joined by a radius, which is " +
              (targets.on == surface::sphere ? "in metres, since " + targets.axes + " are degrees"
                                             : "in the units of " + targets.axes + targets.advice));
    listing.unused_vertex_data = targets.unread;
    listing.points = std::make_shared<const located_vertices>(std::move(located));
    return listing;
}

} // namespace boost_tww::detail
