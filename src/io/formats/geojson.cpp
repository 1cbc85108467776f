// The points of GeoJSON (RFC 7946). The properties of its features are their columns.
#include "io/formats/json_reader.hpp"
#include "io/formats/point_list.hpp"
#include "io/headings.hpp"

#include <boost_tww/detail/table_rules.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

class geojson_reader {
public:
    geojson_reader(text_file& file, const read_options& options)
        : file_(file), options_(options), json_(file) {
        list_.on = surface::sphere;
        list_.axes = "GeoJSON's coordinates";
    }

    point_list read() {
        bool has_features = false;
        json_.members([&](const std::string& key) {
            if (key == "features") {
                has_features = true;
                json_.elements([this] { read_feature(); });
            } else if (key == "crs" && json_.peek() == '{') {
                read_system();
            } else {
                json_.take_text();
            }
        });
        if (json_.peek() != 0)
            json_.fail("more follows the end of the collection: put all features into one");
        if (!has_features)
            file_.fail(0, "this is no FeatureCollection: it has no 'features'");
        name_points();
        return std::move(list_);
    }

private:
    using property = std::pair<std::size_t, std::string>; // its column and its text

    /// Older GeoJSON may name a system, as in `urn:ogc:def:crs:EPSG::25832`.
    void read_system() {
        std::string name;
        json_.members([&](const std::string& key) {
            if (key != "properties")
                return void(json_.take_text());
            json_.members([&](const std::string& inner) {
                const std::string text = json_.take_text();
                name = inner == "name" || inner == "code" ? text : name;
            });
        });
        const std::string code = lower_case(name.substr(name.find_last_of(":/") + 1));
        // EPSG numbers its systems of longitude and latitude from 4000, and some newer ones apart.
        const bool is_in_4000s = code.size() == 4 && code[0] == '4';
        if (is_in_4000s || is_one_of(code, "crs84 crs83 crs27 6318 6668 7844"))
            return;
        if (!whole_number(code))
            json_.fail("the coordinate system " + quote(name) +
                       " is not known: save the points in EPSG:4326");
        list_.on = surface::plane;
        list_.system = "EPSG:" + code;
        list_.axes = "the coordinates of " + list_.system;
        if (is_one_of(code, "3857 3395 900913 102100"))
            file_.note("Mercator's projection stretches distances, to twice their size at the "
                       "latitude 60: save the points in EPSG:4326");
    }

    void read_feature() {
        json_.peek();
        const std::size_t line = json_.line();
        std::optional<coordinates> place;
        std::string id;
        properties_.emplace_back();
        json_.members([&](const std::string& key) {
            if (key == "geometry" && json_.peek() == '{')
                place = read_geometry();
            else if (key == "properties" && json_.peek() == '{')
                json_.members([this](const std::string& name) { read_property(name); });
            else if (key == "id")
                id = json_.take_text();
            else
                json_.take_text();
        });
        if (!place)
            file_.fail(line, feature() + " has no geometry");
        list_.points.push_back({id, line, place.value()});
    }

    std::string feature() const { return "feature " + std::to_string(properties_.size()); }

    void read_property(const std::string& name) {
        const auto [column, is_new] = columns_.emplace(name, columns_.size());
        if (is_new)
            list_.headings.push_back(name);
        properties_.back().emplace_back(column->second, json_.take_text());
    }

    /// The numbers of an array, or of the arrays in it.
    void read_numbers(std::vector<double>& numbers, std::size_t& arrays) {
        if (json_.peek() == '[') {
            ++arrays;
            return json_.elements([&] { read_numbers(numbers, arrays); });
        }
        const std::string text = json_.take_text();
        const std::optional<double> number = number_in_cell(text);
        if (!number || std::isnan(*number))
            json_.fail(feature() + " has " + quote(text) + " where a coordinate is needed");
        numbers.push_back(number.value());
    }

    coordinates read_geometry() {
        std::string type;
        std::vector<double> numbers;
        std::size_t arrays = 0;
        json_.members([&](const std::string& key) {
            if (key == "coordinates")
                read_numbers(numbers, arrays);
            else if (key == "type")
                type = json_.take_text();
            else
                json_.take_text();
        });
        if (!(type == "Point" && arrays <= 1) && !(type == "MultiPoint" && arrays == 2))
            json_.fail(feature() + " is a " + quote(type) +
                       ", and not one point: replace each shape by a point, such as its centroid");
        if (numbers.size() != 2 && numbers.size() != 3) // the third is a height
            json_.fail(feature() + " has " + counted(numbers.size(), "coordinate") +
                       ", and needs two");
        return {numbers[0], numbers[1]};
    }

    std::vector<std::string> cells_of(std::size_t column) const {
        std::vector<std::string> cells(properties_.size());
        for (std::size_t i = 0; i < cells.size(); ++i)
            for (const auto& [own, text] : properties_[i])
                if (own == column)
                    cells[i] = text;
        return cells;
    }

    static bool can_name(const std::vector<std::string>& cells) {
        vertex_names names;
        for (const std::string& cell : cells)
            if (name_fault(cell) == nullptr)
                names.insert(cell);
        return names.size() == cells.size();
    }

    /// By `name`, or else by `id` as a property or as the feature's own, or else by number. Names
    /// from a map are often missing or repeated, so a column counts only if it tells all apart.
    void name_points() {
        std::vector<std::optional<std::size_t>> used;
        for (const std::string& name : options_.vertex_columns) {
            const auto column = used.emplace_back(find_column(file_, list_.headings, name, 0));
            list_.columns.push_back(column ? std::optional(cells_of(*column)) : std::nullopt);
        }
        std::optional<std::size_t> named = asked_names(list_.headings, file_, options_);
        for (const char* const heading : {"name", "id"})
            for (const std::size_t column : columns_headed(list_.headings, heading)) {
                if (!named && can_name(cells_of(column)))
                    named = column;
                else if (!named)
                    file_.note("not every feature has a " + quote(heading) +
                               " of its own, so that does not name them");
            }
        std::vector<std::string> names;
        names.reserve(list_.points.size());
        for (const point_list::point& point : list_.points)
            names.push_back(point.name);
        if (named)
            names = cells_of(*named);
        const bool are_numbered = !named && !can_name(names);
        for (std::size_t i = 0; i < names.size(); ++i)
            list_.points[i].name = are_numbered ? std::to_string(i + 1) : names[i];
        for (std::size_t column = 0; column < list_.headings.size(); ++column)
            if (column != named && std::find(used.begin(), used.end(), column) == used.end())
                list_.unread.push_back(list_.headings[column]);
    }

    text_file& file_;
    const read_options& options_;
    json_reader json_;
    point_list list_;
    std::map<std::string, std::size_t> columns_;
    std::vector<std::vector<property>> properties_; // of each feature
};

} // namespace

bool announces_geojson(const text_file& file) {
    return json_reader(file).peek() == '{' &&
           file.text().find("\"FeatureCollection\"") != std::string_view::npos;
}

point_list geojson_points(text_file& file, const read_options& options) {
    return geojson_reader(file, options).read();
}

siting_listing read_geojson(text_file& file, const read_options& options) {
    return list_points(geojson_points(file, options), file, options);
}

} // namespace boost_tww::detail
