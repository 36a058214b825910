package archive

import (
	"io/fs"
	"os"
	"path"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// Vaults lists those of which a home has a copy: all that it has owned or watched.
func Vaults(home string) (ids []common.Hash) {
	folders, _ := fs.Glob(os.DirFS(home), "record/*/*") // Only a malformed pattern is an error.
	for _, folder := range folders {
		if id, err := anchor.ParseVaultID(path.Base(folder)); err == nil {
			ids = append(ids, id)
		}
	}
	return ids
}
