package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/vault"
)

// changeRecord is the result of every command that may make an update.
type changeRecord struct {
	Version int         `json:"version"`
	Root    common.Hash `json:"root"`
	Changed bool        `json:"changed"`
	// Tx is empty if nothing changed.
	Tx              string          `json:"tx"`
	Gas             uint64          `json:"gas"`
	Time            time.Time       `json:"time,omitzero"`
	Files           int             `json:"files"`
	Bytes           int64           `json:"bytes"`
	ReadFiles       int             `json:"read_files"`
	UploadedBytes   int64           `json:"uploaded_bytes"`
	DownloadedBytes int64           `json:"downloaded_bytes"`
	Problems        []problemRecord `json:"problems,omitempty"`
	Behind          []string        `json:"behind,omitempty"`
}

// filesRecord is the result of a command that may make a version.
type filesRecord struct {
	changeRecord
	AddedFiles   int  `json:"added_files"`
	ChangedFiles int  `json:"changed_files"`
	RemovedFiles int  `json:"removed_files"`
	Suspect      bool `json:"suspect"`
}

// putRecord is the result of a command that may store files.
type putRecord struct {
	filesRecord
	// WholeUploads are the large files that start a version group, of which GroupSize is the length.
	WholeUploads  []wholeUploadRecord `json:"whole_uploads,omitempty"`
	GroupSize     int                 `json:"group_size,omitempty"`
	SkippedMounts []string            `json:"skipped_mounts,omitempty"`
}

type wholeUploadRecord struct {
	Path  string `json:"path"`
	Bytes int64  `json:"bytes"`
}

func describeFiles(out *output, r vault.Result) putRecord {
	record := putRecord{filesRecord: filesRecord{describeChange(out, r), r.AddedFiles, r.ChangedFiles, r.RemovedFiles, r.Suspect}}
	for _, w := range r.Warnings {
		if w.Mount {
			record.SkippedMounts = append(record.SkippedMounts, display.Name(w.Name))
		} else if w.WholeBytes > 0 {
			record.WholeUploads, record.GroupSize = append(record.WholeUploads, wholeUploadRecord{display.Name(w.Name), w.WholeBytes}), w.GroupSize
		}
	}
	return record
}

type problemRecord struct {
	Path  string `json:"path"`
	Error string `json:"error"`
}

func describeChange(out *output, r vault.Result) changeRecord {
	return changeRecord{
		Version: r.Version, Root: r.Root, Changed: r.Changed, Tx: hexOrEmpty(r.Tx), Gas: r.Gas, Time: r.Time.UTC(),
		Files: r.Files, Bytes: r.Bytes, ReadFiles: r.ReadFiles, UploadedBytes: r.Uploaded, DownloadedBytes: r.Downloaded,
		Problems: reportProblems(out, r.Problems), Behind: r.Behind,
	}
}

func hexOrEmpty(hash common.Hash) string {
	if hash == (common.Hash{}) {
		return ""
	}
	return hash.Hex()
}

// reportProblems names each path on stderr, and returns them for the result.
func reportProblems(out *output, problems []vault.Problem) []problemRecord {
	var records []problemRecord
	for _, problem := range problems {
		record := problemRecord{display.Name(problem.Path), display.Text(explain(problem.Err))}
		out.log.Error().Str("path", record.Path).Msg(record.Error)
		records = append(records, record)
	}
	return records
}

// printChange prints a result unless err says that there is none, and passes err on.
func printChange(out *output, did string, r vault.Result, err error) error {
	if err != nil && !errors.Is(err, vault.ErrPartial) {
		return err
	}
	record := describeFiles(out, r)
	defer warnOfPut(out.log, r, record, false)
	if !r.Changed {
		out.emit(record, "Nothing changed since version %d, so no transaction was sent", r.Version)
		return err
	}
	counts := ""
	if did == "stored" {
		counts = describeCounts(r) + "\n"
	}
	out.emit(record, "Version %d: %s %s (%s), uploaded %s\n%s%s",
		r.Version, did, display.Count(r.Files, "file"), display.Size(r.Bytes), display.Size(r.Uploaded), counts, describeAnchoring(r))
	return err
}

func describeCounts(r vault.Result) string {
	return fmt.Sprintf("Files: %d added, %d changed, %d removed", r.AddedFiles, r.ChangedFiles, r.RemovedFiles)
}

// warnOfWholeUploads names the setting behind an upload that is far larger than the change.
func warnOfWholeUploads(log zerolog.Logger, record putRecord, dryRun bool) {
	if len(record.WholeUploads) == 0 {
		return
	}
	var files []string
	var total int64
	for _, file := range slices.SortedStableFunc(slices.Values(record.WholeUploads), func(a, b wholeUploadRecord) int { return cmp.Compare(b.Bytes, a.Bytes) }) {
		files, total = append(files, file.Path), total+file.Bytes
	}
	did := "uploaded"
	if dryRun {
		did = "would upload"
	}
	log.Warn().Msgf("%s %s whole (%s), and not only what changed: the vault's --group-size is %d, so that happens once in %[4]d changes of a file",
		did, someOf(files, ", "), display.Size(total), record.GroupSize)
	log.Warn().Msg("the setting is fixed at init; for disk images, make a vault with a larger --group-size, or 0 for never")
}

// warnOfPut says what a put has left out, sent whole or may have harmed, and what to do about it.
func warnOfPut(log zerolog.Logger, r vault.Result, record putRecord, dryRun bool) {
	for _, path := range record.SkippedMounts {
		log.Warn().Str("path", path).Msg("left out by --one-file-system; to store it too, name it as a path of its own")
	}
	warnOfWholeUploads(log, record, dryRun)
	for _, w := range r.Warnings {
		if w.Mount || w.WholeBytes > 0 {
			continue
		}
		name := display.Name(w.Name)
		if w.Shrinkage != "" {
			log.Warn().Msgf("suspect put: %s %s", name, w.Shrinkage)
		}
		if w.From == "" {
			log.Warn().Msg("if that was not meant, check its disk, its excludes or the program that makes it")
			continue
		}
		log.Warn().Msgf("%s now comes from %s; before, it came from %s", name, w.From, w.Formerly)
		log.Warn().Msg("to keep both, store each under a name of its own, with --as or --name")
	}
	if r.Suspect && dryRun {
		log.Warn().Msgf("the put would be suspect, and prune would hold version %d for 30 days", r.Before)
	} else if r.Suspect {
		log.Warn().Msgf("prune holds version %d for 30 days; holdfast get --version %[1]d --to DIR restores it", r.Before)
	}
}

func describeAnchoring(r vault.Result) string {
	return fmt.Sprintf("Anchored root %.18s in tx %.18s for %d gas", r.Root.Hex(), r.Tx.Hex(), r.Gas)
}

func localTime(t time.Time) string { return t.Local().Format(recordTimeLayout) }
