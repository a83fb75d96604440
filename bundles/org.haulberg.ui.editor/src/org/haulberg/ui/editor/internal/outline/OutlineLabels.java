package org.haulberg.ui.editor.internal.outline;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.haulberg.figures.Numbers;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.ui.editor.internal.diagram.StandIns;
import org.haulberg.ui.widgets.Icons;

/** The words and icons of the outline's rows. */
final class OutlineLabels extends LabelProvider {
    private final OutlineContent content;

    OutlineLabels(OutlineContent content) {
        this.content = content;
    }

    @Override
    public String getText(Object row) {
        if (row instanceof OutlineContent.Group group) {
            return group.title + " (" + Numbers.amount(content.members(group).size()) + ")";
        } else if (row instanceof OutlineContent.Range range) {
            List<EObject> members = content.members(range);
            return members.isEmpty() ? "" : id(members.get(0)) + " … " + id(members.get(members.size() - 1));
        } else if (row instanceof Arc arc) {
            String ends = id(arc.getFrom()) + (arc.isTwoWay() ? " ↔ " : " → ") + id(arc.getTo());
            return id(arc).equals(id(arc.getFrom()) + "-" + id(arc.getTo())) ? ends : ends + "   (" + id(arc) + ")";
        }
        var element = (EObject) row;
        String name = StandIns.of(element).map(node -> ((Node) node).getName()).orElse("");
        return name.isBlank() ? id(element) : id(element) + "   " + Labels.brief(name);
    }

    @Override
    public Image getImage(Object row) {
        if (row instanceof Arc arc && arc.isTwoWay()) {
            return Icons.TWO_WAY.image();
        } else if (row instanceof EObject element) {
            return OutlineContent.Group.of(element).icon.image();
        }
        return row instanceof OutlineContent.Group group ? group.icon.image() : null;
    }

    private static String id(EObject element) {
        return Labels.brief(Ids.of(element));
    }
}
