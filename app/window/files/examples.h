#pragma once

#include "core/project/project.h"

#include <QString>

namespace talea::ui {

/// A project of resources/examples.
struct Example {
    QString resource;
    QString title;
    /// What it is: the first line of its file.
    QString summary;
    /// That and what to try: all the comment lines that open its file.
    QString notes;

    /// Throws a Fault.
    Project load() const;
};

/// The one that opens on the first start comes first.
const std::vector<Example>& examples();

} // namespace talea::ui
