package main

import (
	"errors"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/vault"
)

// mostListed is how many paths a dry run lists as text for each kind of change. JSON has them all.
const mostListed = 20

type previewRecord struct {
	putRecord
	DryRun      bool         `json:"dry_run"`
	WouldChange bool         `json:"would_change"`
	Changes     []fileRecord `json:"changes"`
}

func previewPut(out *output, run func() (vault.Preview, error)) error {
	finish := out.progress.show("reading")
	p, err := run()
	if finish(); err != nil && !errors.Is(err, vault.ErrPartial) {
		return err
	}
	record := previewRecord{describeFiles(out, p.Result), true, len(p.Changes) > 0, []fileRecord{}}
	defer warnOfPut(out.log, p.Result, record.putRecord, true)
	listed, unlisted := map[string]int{}, 0
	for _, change := range p.Changes {
		file := describeFile(change.File)
		file.Change = change.Change
		record.Changes = append(record.Changes, file)
		if listed[change.Change]++; listed[change.Change] > mostListed {
			unlisted++
		} else {
			out.say("%-8s  %s", change.Change, file.Path)
		}
	}
	if unlisted > 0 {
		out.say("and %d more, which --json lists", unlisted)
	}
	if !record.WouldChange {
		out.emit(record, "Nothing changed since version %d, so a put would send no transaction", p.Version)
		return err
	}
	out.emit(record, "Would store %s (%s) and upload about %s\n%s", display.Count(p.Files, "file"), display.Size(p.Bytes), display.Size(p.Uploaded), describeCounts(p.Result))
	return err
}
