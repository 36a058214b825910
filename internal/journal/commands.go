package journal

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/storage"
)

// keptCommands bounds the commands of a vault that is never pruned. The chain keeps them all.
const keptCommands = 1000

// entry is a journaled command.
type entry struct {
	Command anchor.Command `json:"command"`
	Block   uint64         `json:"block"`
	Tx      common.Hash    `json:"tx"`
	Time    time.Time      `json:"time"`
	// Added and Dropped are pack roots. They are left out unless the journal saw both states.
	Added   []storage.Hash `json:"added,omitempty"`
	Dropped []storage.Hash `json:"dropped,omitempty"`
}

// commandName sorts by sequence number.
func commandName(seq uint64) string { return fmt.Sprintf("%012d.json", seq) }

// command reads an entry. One that is missing or damaged is zero, and will be journaled again.
func (v Vault) command(seq uint64) (e entry) {
	if encoded, err := read(v.path(commandsDir, commandName(seq))); err != nil || json.Unmarshal(encoded, &e) != nil {
		return entry{}
	}
	return e
}

func (v Vault) has(update anchor.Update) bool {
	return v.command(update.Seq).Command.State() == update.State()
}

// record journals the updates, which come newest first, that are new. Later commands of another branch go.
func (v Vault) record(updates []anchor.Update) error {
	for _, update := range slices.Backward(updates) {
		if v.has(update) {
			continue
		}
		name := commandName(update.Seq)
		if v.command(update.Seq).Command.Seq != 0 || update.Seq == updates[0].Seq {
			if err := v.sweep(commandsDir, func(other string) bool { return other < name }); err != nil {
				return err
			}
		}
		encoded, err := json.MarshalIndent(v.describe(update), "", " ")
		if err != nil {
			return err
		}
		if err := durable.WriteFile(v.path(commandsDir, name), append(encoded, '\n')); err != nil {
			return err
		}
	}
	return nil
}

func (v Vault) describe(update anchor.Update) entry {
	e := entry{Command: update.Command, Block: update.Block, Tx: update.Tx, Time: update.Time}
	previous := v.command(update.Seq - 1).Command
	before, errBefore := v.Manifest(storage.Hash(previous.PackRoot))
	after, errAfter := v.Manifest(storage.Hash(update.PackRoot))
	if errBefore != nil || errAfter != nil || update.Seq > 1 && previous.State() != update.Previous {
		return e
	}
	add, remove := before.Diff(after)
	for _, leaf := range add {
		e.Added = append(e.Added, leaf.Root)
	}
	for _, leaf := range remove {
		e.Dropped = append(e.Dropped, leaf.Root)
	}
	return e
}
