#heading(level: 2)[Sheets affected]
#context {
  let sheets = query(<changed>).map(mark => sheet-of(mark.location())).dedup()
  if sheets == () [No sheet has a marked change.] else [Changes are marked on #sheets.map(box).join(", ", last: " and ").]
}
