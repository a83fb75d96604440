package org.haulberg.ui.study.internal;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** The study as text. Its document is the editor's only state, so undo, saving and reloading serve the form too. */
final class SourcePage extends TextEditor {
    private final IEditorPart owner;
    private int editedLine = -1;
    private boolean writing;

    SourcePage(IEditorPart owner) {
        this.owner = owner;
    }

    IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    /** Replaces only the part that differs, and makes one undo step of successive changes to one line. */
    void write(String text) {
        String old = document().get();
        if (old.equals(text)) {
            return;
        }
        int most = Math.min(old.length(), text.length());
        int start = 0;
        while (start < most && old.charAt(start) == text.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < most - start && old.charAt(old.length() - 1 - end) == text.charAt(text.length() - 1 - end)) {
            end++;
        }
        try {
            int line = document().getLineOfOffset(start);
            if (line != editedLine) {
                endEdit();
                editedLine = line;
                DocumentUndoManagerRegistry.getDocumentUndoManager(document()).beginCompoundChange();
            }
            writing = true;
            document().replace(start, old.length() - start - end, text.substring(start, text.length() - end));
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        } finally {
            writing = false;
        }
    }

    /** An undo or a reload has closed the step already. */
    void changedElsewhere() {
        editedLine = writing ? editedLine : -1;
    }

    /** Closes the undo step of the form's last edit. */
    void endEdit() {
        if (editedLine >= 0) {
            editedLine = -1;
            DocumentUndoManagerRegistry.getDocumentUndoManager(document()).endCompoundChange();
        }
    }

    /** The platform closes a text editor whose file is gone, but does not know this page. */
    @Override
    public void close(boolean save) {
        getSite().getShell().getDisplay().asyncExec(() -> {
            if (getSourceViewer() != null) {
                owner.getSite().getPage().closeEditor(owner, save);
            }
        });
    }

    /** Problems are told by line. */
    @Override
    protected boolean isLineNumberRulerVisible() {
        return true;
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        for (String action : new String[] {
            ITextEditorActionConstants.UNDO,
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE
        }) {
            addAction(menu, action);
        }
    }
}
