"""Correcting an upload's reading, as clicks on its sheet would."""


def give_role(visit, upload, column, role):
    draft = upload.as_read()
    roles = {at: one.role for at, one in draft.columns.items()}
    upload.mark(draft.header_row, roles | {draft.excerpt.names(draft.header_row).index(column): role})
    upload.open_draft(visit)
    assert upload.draft is None, upload.draft.error
