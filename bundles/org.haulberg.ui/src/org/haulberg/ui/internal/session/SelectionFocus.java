package org.haulberg.ui.internal.session;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.game.Game;
import org.haulberg.ui.session.Lane;

/** Works out the focus of a selection once for all views, since a selection can hold a whole network. */
public final class SelectionFocus {
    private List<EObject> selection;
    private Revision revision;
    private Game game;
    private Focus focus;

    /** Returns the focus on the selection or, if that says nothing about the game, on the lane, which may be null. */
    public Focus of(List<EObject> selected, Lane lane, Revision edited, Game solved) {
        if (selected != selection || solved != game || !edited.equals(revision)) {
            selection = selected;
            revision = edited;
            game = solved;
            focus = Focus.named(selected).within(solved);
        }
        return lane == null || !focus.equals(Focus.ALL)
                ? focus
                : new Focus(Set.of(lane.plant()), Set.of(lane.market()), Set.of(), Set.of()).within(solved);
    }
}
