package health

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/durable"
)

// DamageNote is the file in which a home notes when it last met damage in a replica. A read or a search
// leaves nothing on chain, a rollback can take a failed round, and the next sample would most likely pass.
type DamageNote string

// DamageNoteIn names a replica's note in a home.
func DamageNoteIn(home string, replica common.Hash) DamageNote {
	return DamageNote(filepath.Join(home, "damage", common.Bytes2Hex(replica[:])))
}

// Write notes damage at a time of the chain.
func (n DamageNote) Write(at time.Time) error {
	return durable.WriteFile(string(n), []byte(at.Format(time.RFC3339)))
}

// Forget is for damage that has been mended.
func (n DamageNote) Forget() error {
	if err := os.Remove(string(n)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// Found is zero if no damage was noted. A note that can't be read still says that there was some.
func (n DamageNote) Found() time.Time {
	info, err := os.Stat(string(n))
	if err != nil {
		return time.Time{}
	}
	var at time.Time
	if text, err := os.ReadFile(string(n)); err != nil || at.UnmarshalText(text) != nil {
		return info.ModTime()
	}
	return at
}

// Reasons is Damage for what the note says.
func (n DamageNote) Reasons(log Log) []Reason { return Damage(n.Found(), log) }

// Damage has a reason if damage that was found off chain stands. Like a failed round, it does so until
// every block has been proved since. While a failed round stands too, that says it all.
func Damage(found time.Time, log Log) []Reason {
	if since, _ := log.provesAll(log.Proof); found.IsZero() || !since.Before(found) || log.Loss.Round != 0 {
		return nil
	}
	return []Reason{Reasonf(CodeDamage, found.Unix(), "Damage was found at %s, and no round since has proved every block. %s",
		when(found), log.advise("Run holdfast repair.", "Tell the vault's owner.")).AtBest(Failed)}
}
