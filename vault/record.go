package vault

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/durable"
)

const (
	recordFormat = 1
	mostPast     = 512
	// mostOnDevChain bounds the commands kept where none is ever final.
	mostOnDevChain = 16
)

// record is what this home last saw anchored for one replica. It tells
// when the chain rolls back, and holds what it takes to anchor that again.
type record struct {
	Format int          `json:"format"`
	Terms  anchor.Terms `json:"terms"`
	// Command is zero until the first update.
	Command anchor.Command `json:"command,omitzero"`
	// Unfinal are this home's own commands that a reorg could still undo, oldest first.
	Unfinal []signedCommand `json:"unfinal,omitempty"`
	// Past holds the starts of the latest states before Command's, by which an ancestor is told from a rival.
	Past []string `json:"past,omitempty"`
}

type signedCommand struct {
	Command  anchor.Command `json:"command"`
	Owner    []byte         `json:"owner_signature"`
	Provider []byte         `json:"provider_signature"`
	Block    uint64         `json:"block"`
}

func (rec *record) state() common.Hash {
	if rec.Command.Seq == 0 {
		return rec.Terms.State()
	}
	return rec.Command.State()
}

func shortState(state common.Hash) string { return common.Bytes2Hex(state[:8]) }

// advance returns the record of a later command. The receiver may be nil.
func (rec *record) advance(terms anchor.Terms, command anchor.Command) record {
	next := record{Terms: terms, Command: command}
	if rec != nil {
		next.Unfinal, next.Past = rec.Unfinal, slices.Concat(rec.Past, []string{shortState(rec.state())})
	}
	next.Past = slices.Compact(append(next.Past, shortState(command.Previous)))
	next.Past = next.Past[max(0, len(next.Past)-mostPast):]
	return next
}

func (v *Vault) recordFolder() string { return filepath.Join(v.home, "anchored") }

func (v *Vault) recordPath(id common.Hash) string {
	return filepath.Join(v.recordFolder(), common.Bytes2Hex(id[:])+".json")
}

func (v *Vault) readRecords() (map[common.Hash]*record, error) {
	entries, err := os.ReadDir(v.recordFolder())
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	records := map[common.Hash]*record{}
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".json" {
			continue
		}
		rec, err := readRecord(filepath.Join(v.recordFolder(), entry.Name()))
		if err == nil {
			records[rec.Terms.Vault()] = rec
		} else if !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	return records, nil
}

func readRecord(path string) (*record, error) {
	encoded, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var rec record
	if err := json.Unmarshal(encoded, &rec); err != nil {
		return nil, fmt.Errorf("%s is damaged: %w; delete it to go on from the chain's state", path, err)
	}
	if rec.Format != recordFormat {
		return nil, fmt.Errorf("%s has format %d, and this release reads format %d: upgrade holdfast", path, rec.Format, recordFormat)
	}
	return &rec, nil
}

// saveRecord fails no operation: the chain has the update, and the record only guards against its loss.
func (v *Vault) saveRecord(rec record) {
	rec.Format = recordFormat
	encoded, err := json.MarshalIndent(rec, "", "  ")
	if err == nil {
		err = durable.WriteFile(v.recordPath(rec.Terms.Vault()), encoded)
	}
	if err != nil {
		v.log.Warn().Err(err).Msg("this home could not note what is anchored, and would miss a rollback of the chain")
	}
}

// noteAnchored adds a mined command to the replica's record, and lets go of those that are final.
func (r *replica) noteAnchored(ctx context.Context, signed signedCommand) {
	v := r.vault
	before, _ := readRecord(v.recordPath(r.id)) // Without one, the record starts here.
	rec := before.advance(r.onChain.Terms, signed.Command)
	rec.Unfinal = append(rec.Unfinal, signed)
	if v.chain.Dev() {
		// A dev chain calls its head final, and can lose it all the same.
		rec.Unfinal = rec.Unfinal[max(0, len(rec.Unfinal)-mostOnDevChain):]
	} else if final, err := v.chain.Final(ctx); err == nil {
		rec.Unfinal = slices.DeleteFunc(rec.Unfinal, func(c signedCommand) bool { return c.Block <= final.Number })
	}
	v.saveRecord(rec)
}

// noteSeen records a state that another home wrote, unless a writer in this one has moved the record on from rec.
func (r *replica) noteSeen(rec *record) {
	now, _ := readRecord(r.vault.recordPath(r.id))
	if !r.closing() && (now == nil || rec != nil && now.state() == rec.state()) {
		r.vault.saveRecord(rec.advance(r.onChain.Terms, r.command()))
	}
}
