package replica

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/statefile"
)

const (
	checkpointFormat = 1
	mostPast         = 512
	abandonedSuffix  = ".abandoned"
	// mostOnDevChain bounds the commands kept where none is ever final.
	mostOnDevChain = 16
)

// checkpoint is what this home last saw anchored for one replica. It tells
// when the chain rolls back, and holds what it takes to anchor that again.
type checkpoint struct {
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

func (c *checkpoint) state() common.Hash {
	if c.Command.Seq == 0 {
		return c.Terms.State()
	}
	return c.Command.State()
}

func shortState(state common.Hash) string { return common.Bytes2Hex(state[:8]) }

// advance returns the checkpoint of a later command. The receiver may be nil.
func (c *checkpoint) advance(terms anchor.Terms, command anchor.Command) checkpoint {
	next := checkpoint{Terms: terms, Command: command}
	if c != nil {
		next.Unfinal, next.Past = c.Unfinal, slices.Concat(c.Past, []string{shortState(c.state())})
	}
	next.Past = slices.Compact(append(next.Past, shortState(command.Previous)))
	next.Past = next.Past[max(0, len(next.Past)-mostPast):]
	return next
}

// checkpoints is a home's folder of them, with a file for each replica. The zero value keeps none.
type checkpoints struct {
	dir string
	log zerolog.Logger
}

func checkpointsIn(home string, log zerolog.Logger) checkpoints {
	return checkpoints{filepath.Join(home, "anchored"), log}
}

func (c checkpoints) path(id common.Hash) string {
	return filepath.Join(c.dir, common.Bytes2Hex(id[:])+".json")
}

func (c checkpoints) all() (map[common.Hash]*checkpoint, error) {
	entries, err := os.ReadDir(c.dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	all := map[common.Hash]*checkpoint{}
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".json" {
			continue
		}
		if seen, err := readCheckpoint(filepath.Join(c.dir, entry.Name())); err != nil {
			return nil, err
		} else if seen != nil {
			all[seen.Terms.Vault()] = seen
		}
	}
	return all, nil
}

// readCheckpoint returns nil if there is no file.
func readCheckpoint(path string) (*checkpoint, error) {
	seen, err := statefile.Read[*checkpoint](path, checkpointFormat)
	if flaw := (statefile.Flaw{}); errors.As(err, &flaw) && flaw.Damage != nil {
		return nil, fmt.Errorf("%s is damaged: %w; delete it to go on from the chain's state", path, flaw.Damage)
	} else if errors.As(err, &flaw) {
		return nil, fmt.Errorf("%s %w: upgrade holdfast", path, flaw)
	}
	return seen, err
}

// save fails no operation: the chain has the update, and the checkpoint only guards against its loss.
func (c checkpoints) save(seen checkpoint) {
	if c.dir == "" {
		return
	}
	seen.Format = checkpointFormat
	if err := statefile.Write(c.path(seen.Terms.Vault()), seen); err != nil {
		c.log.Warn().Err(err).Msg("this home could not note what is anchored, and would miss a rollback of the chain")
	}
}

// saveOwn adds a mined command of this home, and lets go of those that are final.
func (c checkpoints) saveOwn(ctx context.Context, chain *anchor.Client, terms anchor.Terms, signed signedCommand) {
	if c.dir == "" {
		return
	}
	before, _ := readCheckpoint(c.path(terms.Vault())) // Without one, the checkpoint starts here.
	next := before.advance(terms, signed.Command)
	next.Unfinal = append(next.Unfinal, signed)
	if chain.Dev() {
		// A dev chain calls its head final, and can lose it all the same.
		next.Unfinal = next.Unfinal[max(0, len(next.Unfinal)-mostOnDevChain):]
	} else if final, err := chain.Final(ctx); err == nil {
		next.Unfinal = slices.DeleteFunc(next.Unfinal, func(c signedCommand) bool { return c.Block <= final.Number })
	}
	c.save(next)
}

// saveForeign notes a state that another home wrote, unless a writer in this one has moved the checkpoint on from before.
func (c checkpoints) saveForeign(before *checkpoint, onChain anchor.Vault) {
	if now, _ := readCheckpoint(c.path(onChain.ID)); now == nil || before != nil && now.state() == before.state() {
		c.save(before.advance(onChain.Terms, onChain.Latest.Command))
	}
}

func (c checkpoints) forget(id common.Hash) error {
	if err := durable.Remove(c.path(id)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// abandon notes that the owner has given a replica up. The contract's state does not say who gave notice.
func (c checkpoints) abandon(id common.Hash) error {
	return durable.WriteFile(c.path(id)+abandonedSuffix, nil)
}

func (c checkpoints) isAbandoned(id common.Hash) bool {
	_, err := os.Stat(c.path(id) + abandonedSuffix)
	return err == nil
}

// WasOwnedIn reports whether an owner has used the home for a vault.
func WasOwnedIn(home string) bool {
	seen, _ := os.ReadDir(checkpointsIn(home, zerolog.Nop()).dir)
	return len(seen) > 0
}

// LastSeen gives a replica's terms and newest update as a home last saw them anchored. The update's time is
// the latest at which it can have landed.
func LastSeen(home string, id common.Hash) (seen anchor.Vault, found bool) {
	c, _ := readCheckpoint(checkpointsIn(home, zerolog.Nop()).path(id))
	if c == nil {
		return seen, false
	}
	seen.Terms, seen.Latest.Command, seen.Latest.Time = c.Terms, c.Command, c.Command.Expiry
	return seen, true
}
