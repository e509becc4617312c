#include "editors/shape/shape_exchange.h"

#include "audio/files/load_sound.h"
#include "audio/files/sound_writer.h"
#include "core/exchange/import.h"
#include "core/project/names.h"
#include "core/project/project_file.h"
#include "core/shape/harmonics.h"
#include "core/shape/shape_edit.h"
#include "core/shape/shape_presets.h"
#include "core/shape/shape_text.h"
#include "core/tokens/lexer.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QRegularExpression>

namespace talea::ui {
namespace {

/// A project of one shape, whose name says whether it is whole.
constexpr const char* shapeMimeType = "application/x-talea-shape";

Shape withoutBends(Shape shape) {
    if (std::ranges::all_of(shape.points, [](const ShapePoint& point) { return point.bend == 0; }))
        return shape;
    shape.rigidUntil = 0;
    Shape straight{.mode = Shape::Mode::Envelope};
    for (const auto& [x, level] : outline(shape, shapeGridMax).points)
        straight.points.push_back({x, level * shapeGridMax});
    return straight;
}

void saveCycle(const Shape& shape, const std::filesystem::path& path) {
    // The length that wavetable synthesizers expect.
    constexpr std::int64_t length = 2048;
    audio::SoundWriter writer(path, {}, audio::BitDepth::Float32, {length}, 1);
    writer.write(bandLimitedCycle(shape, length));
    writer.finish();
    writer.file().commit();
}

/// "glass 2" gives "Glass2Synth", or the like if a text has that word in it already.
std::string patchNameFor(const Project& project, const std::string& wave) {
    QString stem = QString::fromStdString(wave).remove(QRegularExpression("^[^A-Za-z]+|[^A-Za-z0-9]"));
    stem = stem.isEmpty() ? "Drawn" : stem.left(1).toUpper() + stem.mid(1) + "Tone";
    for (int number = 1;; ++number) {
        std::string name = stem.toStdString() + (number > 1 ? std::to_string(number) : "");
        if (std::ranges::none_of(project.assets, [&](const AssetPtr& asset) {
                return asset->name == name ||
                       (asset->text() && asset->text()->find(name) != std::string::npos);
            }))
            return name;
    }
}

} // namespace

Shape loadShape(const std::filesystem::path& path) {
    if (const std::string extension = extensionOf(path); extension != ".wave" && extension != ".env")
        return shapeOfCycle(audio::loadSound(path)->channels.at(0));
    Project holder;
    Problems warnings;
    const AssetId id = importFile(holder, path, warnings);
    return *holder.content<Shape>(id);
}

void saveShape(const Shape& shape, const std::filesystem::path& path) {
    if (const std::string extension = extensionOf(path); extension == ".wave")
        writeFile(path, writeWave(shape));
    else if (extension == ".env")
        writeFile(path, writeEnvelope(withoutBends(shape)));
    else
        saveCycle(shape, path);
}

void copyShape(const Shape& shape, const PointSelection& selection) {
    Shape part;
    for (const std::size_t i : selection)
        part.points.push_back(shape.points[i]);
    Project holder;
    holder.add(selection.empty() ? "whole" : "part", selection.empty() ? shape : part);
    auto* data = new QMimeData;
    data->setData(shapeMimeType, QByteArray::fromStdString(writeProject(holder, {})));
    QGuiApplication::clipboard()->setMimeData(data);
}

bool pasteShape(Shape& shape, PointSelection& selection) {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    Project holder;
    try {
        holder = readProject({AssetId::None, {}, data ? data->data(shapeMimeType).toStdString() : ""}, {});
    } catch (const Fault&) {
        return false;
    }
    if (const Asset* whole = holder.findNamed<Shape>("whole")) {
        const Shape::Mode mode = shape.mode;
        shape = *whole->as<Shape>();
        shape.mode = mode;
        selection.clear();
        return true;
    }
    const Asset* copied = holder.findNamed<Shape>("part");
    if (!copied || copied->as<Shape>()->points.empty())
        return false;
    Shape part = *copied->as<Shape>();
    if (!selection.empty())
        movePoints(part, pointsBetween(0, part.points.size()),
                   {shape.points[selection.front()].x - part.points.front().x}, {});
    selection = overwrite(shape, part.points);
    return true;
}

AssetId addPatchOfShapes(Project& project, AssetId wave, AssetId envelope) {
    const auto nameOf = [&](AssetId id, Shape::Mode mode, std::string_view fresh) {
        if (id == AssetId::None)
            id = project.add(freeName(project, kindOf<Shape>(), fresh), shapePresets(mode).front().shape);
        return project.find(id)->name;
    };
    const std::string waveName = nameOf(wave, Shape::Mode::Wave, "tone");
    const std::string envelopeName = nameOf(envelope, Shape::Mode::Envelope, "contour");
    const std::string name = patchNameFor(project, waveName);
    return project.add(name,
                       PatchAsset{"class " + name + "(Instr):\n    def patch(hz, amp):\n        osc(hz, " +
                                  score::quotedLiteral(waveName) + ") * envelope(" +
                                  score::quotedLiteral(envelopeName) + ") * (amp * 0.2)\n"});
}

} // namespace talea::ui
