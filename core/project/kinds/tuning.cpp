#include "core/project/kinds/tuning.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"

namespace talea {

void Kind<Tuning>::describe(Fields& fields, Tuning& tuning) {
    constexpr Fields::Bounds anyKey{-1000, 1000};
    constexpr Fields::Bounds anyDegree{-1e5, 1e5};
    const KeyMap usual;
    KeyMap& keys = tuning.keys;
    fields.text("description", tuning.description);
    fields.number("root_key", keys.rootKey, anyKey, usual.rootKey);
    fields.number("reference_key", keys.referenceKey, anyKey, usual.referenceKey);
    fields.number("reference_hz", keys.referenceHz, {1e-3, 1e6}, usual.referenceHz);
    fields.number("lowest_key", keys.lowestKey, anyKey, usual.lowestKey);
    fields.number("highest_key", keys.highestKey, anyKey, usual.highestKey);
    fields.number("period_degree", keys.period, anyDegree, usual.period);
    fields.rows("degrees", tuning.cents, [](Fields& row, double& cents) {
        row.number("cents", cents, {-1e6, 1e6});
    });
    fields.rows("keys", keys.degrees, [&](Fields& row, std::optional<int>& degree) {
        row.optionalNumber("degree", degree, anyDegree);
    });
}

} // namespace talea
