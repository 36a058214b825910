// Package e2e holds the acceptance tests, which drive the built binary as separate processes.
//
// They use a few megabytes. These flags run them at full size:
//
//	go test ./internal/test/e2e -timeout 2h -run 'Damage|Wiped|OneBadBlock' -vault-size 1GiB -every-damage
//	go test ./internal/test/e2e -timeout 2h -run '^$' -bench . -benchtime 1x
//
// With -scale 0.01 the benchmarks take a hundredth of their data.
package e2e
