// Package contract1 keeps the bytecode of contract 1 as it was released. Its sources are those of commit 1f36523.
package contract1

import (
	_ "embed"
	"strings"

	"github.com/ethereum/go-ethereum/common"
)

//go:embed bytecode.hex
var bytecode string

// Bytecode creates the contract.
func Bytecode() []byte { return common.FromHex(strings.TrimSpace(bytecode)) }

// constructorSize is the length of the bytecode's start, which only returns the rest.
const constructorSize = 26

// Code is what a deployment leaves on chain.
func Code() []byte { return Bytecode()[constructorSize:] }
