#pragma once

#include "core/project/document.h"
#include "widgets/curve/point_session.h"

namespace talea::ui {

/// Edits the points of a shape or a warp in a document. It announces every change of the project, since what
/// a view draws around the points depends on more than they do.
template <class Content>
class AssetPoints : public PointSession {
public:
    /// Changes the content, and says what is selected afterwards.
    using Edit = std::function<void(Content&, PointSelection&)>;

    AssetPoints(Document& document, AssetId asset) : document_(document), asset_(asset) {
        connect(&document, &Document::changed, this, [this] {
            PointSelection kept = std::exchange(pending_, std::nullopt).value_or(selection());
            std::erase_if(kept, [count = content().points.size()](std::size_t i) { return i >= count; });
            select(std::move(kept));
        });
    }

    Document& document() const { return document_; }
    const Project& project() const { return document_.project(); }
    AssetId asset() const { return asset_; }
    Content content() const { return read(project()); }

    void apply(const QString& label, const Edit& edit, Merge merge = Merge::No) {
        document_.edit(
            label,
            [&](Project& project) {
                if (inGesture())
                    project = start_->project;
                pending_ = inGesture() ? start_->selection : selection();
                Content content = read(project);
                edit(content, *pending_);
                if (project.content<Content>(asset_))
                    write(project, std::move(content), *pending_);
            },
            merge);
        // An edit that changes nothing is not announced, but may still select.
        if (pending_)
            select(*std::exchange(pending_, std::nullopt));
    }

    void begin(const QString& label) override {
        document_.beginGesture(label);
        keep();
    }
    void keep() override { start_ = {project(), selection()}; }
    void end() override { finish(&Document::endGesture); }
    void abandon() override { finish(&Document::abandonGesture); }
    bool inGesture() const override { return start_ && document_.inGesture(); }

protected:
    virtual Content read(const Project& project) const {
        const auto* content = project.content<Content>(asset_);
        return content ? *content : Content();
    }
    virtual void write(Project& project, Content content, PointSelection& /*selection*/) const {
        project.setContent(asset_, std::move(content));
    }

private:
    struct Start {
        Project project;
        PointSelection selection;
    };

    void finish(void (Document::*how)()) {
        if (std::exchange(start_, std::nullopt)) {
            (document_.*how)();
            emit changed();
        }
    }

    Document& document_;
    AssetId asset_;
    std::optional<Start> start_;
    /// The selection that goes with the edit being made.
    std::optional<PointSelection> pending_;
};

} // namespace talea::ui
