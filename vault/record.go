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

const recordFormat = 1

// record is what this home last saw anchored for one replica. It tells
// when the chain rolls back, and holds what it takes to anchor that again.
type record struct {
	Format int          `json:"format"`
	Terms  anchor.Terms `json:"terms"`
	// Command is zero until the first update.
	Command anchor.Command `json:"command,omitzero"`
	// Unfinal are this home's own commands that a reorg could still undo, oldest first.
	Unfinal []signedCommand `json:"unfinal,omitempty"`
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
	rec := record{Terms: r.onChain.Terms, Command: signed.Command, Unfinal: []signedCommand{signed}}
	if before, err := readRecord(v.recordPath(r.id)); err == nil {
		rec.Unfinal = append(before.Unfinal, signed)
	}
	if final, err := v.chain.Final(ctx); err == nil {
		// A dev chain calls its head final, and can lose it all the same.
		rec.Unfinal = slices.DeleteFunc(rec.Unfinal, func(c signedCommand) bool { return c.Block <= final.Number && !v.chain.Dev() })
	}
	const mostKept = 16
	if v.chain.Dev() {
		rec.Unfinal = rec.Unfinal[max(0, len(rec.Unfinal)-mostKept):]
	}
	v.saveRecord(rec)
}
