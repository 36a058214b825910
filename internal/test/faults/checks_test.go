package faults

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// checkAudit runs a round over every block.
func (w *world) checkAudit() error {
	result := w.Run("--json", "audit", "--samples", "4000")
	if result.Code != 0 || result.Last().Text("outcome") != "passed" {
		return fmt.Errorf("the audit did not pass: %s", result)
	}
	return nil
}

// checkRounds wants every round answered, also one whose opener died. One on damaged data may fail.
func (w *world) checkRounds(damaged bool) error {
	ctx := w.t.Context()
	for last := w.onChain().Rounds; w.rounds < last; {
		w.rounds++
		round, _, err := w.chain.Round(ctx, w.id, w.rounds)
		if err != nil {
			return err
		}
		if status, err := w.chain.RoundStatus(ctx, w.id, w.rounds); err == nil && damaged && round.Attested && status.Outcome == anchor.Open {
			// The repair was stopped before it could attest. Its round would pin a state until it became void.
			if _, err := w.chain.Attest(ctx, round, anchor.Passed, [32]byte{}); err != nil {
				return err
			}
		}
		limited, cancel := context.WithTimeout(ctx, 2*time.Minute)
		record, err := w.chain.Wait(limited, round)
		if cancel(); err != nil {
			return fmt.Errorf("round %d has no outcome: %w", w.rounds, err)
		}
		if record.Outcome != anchor.Passed && (!damaged || record.Outcome != anchor.Failed) {
			return fmt.Errorf("round %d is %s", w.rounds, record.Outcome)
		}
	}
	return nil
}

// settle finds whether a plan that was not acknowledged has landed. Nothing in between will do.
func (w *world) settle(p plan) (landed bool, err error) {
	var listed []int
	for _, version := range w.JSON("versions").Objects() {
		listed = append(listed, int(version.Int("version")))
	}
	slices.Sort(listed)
	switch after := slices.Sorted(maps.Keys(p.after)); {
	case slices.Equal(listed, after):
		w.kept = p.after
		return true, nil
	case !slices.Equal(listed, w.versions()):
		return false, fmt.Errorf("the vault has versions %v, and should have %v or %v", listed, w.versions(), after)
	}
	return false, nil
}

// checkVersions reads every kept version from the provider.
func (w *world) checkVersions() error {
	for _, number := range w.versions() {
		if err := errors.Join(os.RemoveAll(filepath.Join(w.reader.Home, "cache")), os.RemoveAll(w.target)); err != nil {
			return err
		}
		result := w.reader.Run("get", "--version", strconv.Itoa(number), "--to", w.target)
		if result.Code != 0 || strings.Contains(result.Stderr, "damaged") {
			return fmt.Errorf("version %d does not read back cleanly: %s", number, result)
		}
		if err := w.kept[number].equals(filepath.Join(w.target, folderName)); err != nil {
			return fmt.Errorf("version %d: %w", number, err)
		}
	}
	return nil
}

// finishedPacks lists the data packs of an interrupted upload that the owner knows to be stored.
func (w *world) finishedPacks(sent upload) []storage.Leaf {
	return slices.DeleteFunc(sent.accepted, func(leaf storage.Leaf) bool {
		_, err := os.Stat(filepath.Join(w.Home, "cache", "v1", "staged", hex.EncodeToString(leaf.ID[:])))
		return err != nil && !sent.complete
	})
}

// checkResumed follows the repetition of an interrupted upload.
func (w *world) checkResumed(finished []storage.Leaf, wasComplete bool) error {
	if again := w.tap.takeUpload().accepted; wasComplete && len(again) > 0 {
		return fmt.Errorf("%d data packs were sent again, although the upload had finished", len(again))
	}
	manifest := w.manifest()
	for _, leaf := range finished {
		if !slices.ContainsFunc(manifest, func(kept storage.Leaf) bool { return kept.Root == leaf.Root }) {
			return fmt.Errorf("the chunks of the finished pack %s were sent again", leaf.Root)
		}
	}
	return nil
}

// storeLeftovers lists the files at the provider that the anchored state has no use for.
func (w *world) storeLeftovers() []string {
	manifest := w.manifest()
	w.tap.issue(manifest...)
	needed := map[string]bool{"terms": true, "params": true, "ledger": true}
	list := w.list()
	pages, err := list.PagesBeyond(w.t.Context(), packlist.Flat(nil))
	check(w.t, err)
	for _, spare := range []string{"", "spare-"} {
		needed[filepath.Join(spare+"manifests", list.Root().String())] = true
		for _, name := range slices.Concat(pages...) {
			needed[filepath.Join(spare+"pages", name.String())] = true
		}
	}
	for _, leaf := range manifest {
		folders := []string{"hashes", "packs"}
		if objectpack.Is(leaf.ID) {
			folders, needed["source"] = []string{"hashes", "maps", "parity"}, true
		}
		for _, folder := range folders {
			needed[filepath.Join(folder, leaf.Root.String())] = true
		}
		needed[tagsFile(leaf)] = true
	}
	return append(w.filesIn(w.stored(), func(name string) bool { return !needed[name] }),
		w.filesIn(filepath.Join(w.site.store, ".tmp"), func(string) bool { return true })...)
}

func (w *world) filesIn(dir string, wanted func(name string) bool) (paths []string) {
	names, err := listFiles(dir)
	check(w.t, err)
	for _, name := range names {
		if wanted(name) {
			paths = append(paths, filepath.Join(dir, name))
		}
	}
	return paths
}

func (w *world) tempFiles(dir string) []string {
	return w.filesIn(dir, func(name string) bool { return strings.HasPrefix(filepath.Base(name), durable.TempPrefix) })
}

func noLeftovers(paths []string) error {
	if len(paths) > 0 {
		return fmt.Errorf("%d files are left over: %v", len(paths), paths[:min(len(paths), 8)])
	}
	return nil
}

// age stands in for waiting out a grace period.
func (w *world) age(paths []string) {
	old := time.Now().Add(-48 * time.Hour)
	for _, path := range paths {
		if err := os.Chtimes(path, old, old); !errors.Is(err, fs.ErrNotExist) {
			check(w.t, err)
		}
	}
}

// checkCollected lets the provider's grace pass, and has it run the collection that it runs every hour.
func (w *world) checkCollected() error {
	return eventually(func() error {
		left := w.storeLeftovers()
		if len(left) == 0 {
			return nil
		}
		w.age(left)
		_, err := w.remote.Collect(w.t.Context())
		return errors.Join(err, noLeftovers(w.storeLeftovers()))
	})
}

// checkJournal wants every pack of the anchored state intact in the journal, and nothing else.
func (w *world) checkJournal(manifest storage.Manifest) error {
	opened, err := journal.Open(w.journal)
	if err != nil {
		return err
	}
	needed := map[string]bool{}
	for _, leaf := range manifest {
		needed[packFile(leaf)], needed[tagsFile(leaf)] = true, true
	}
	var left []string
	for _, folder := range []string{"packs", "tags"} {
		dir := filepath.Join(w.journal, hex.EncodeToString(w.id[:]), folder)
		left = append(left, w.filesIn(dir, func(name string) bool { return !needed[filepath.Join(folder, name)] })...)
	}
	if err := noLeftovers(append(left, w.tempFiles(w.journal)...)); err != nil {
		return err
	}
	for _, leaf := range manifest {
		if _, _, err := opened.Vault(w.id).Pack(leaf); err != nil {
			return err
		}
	}
	return nil
}
