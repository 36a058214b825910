.PHONY: build install test tools lint api generate ci compare release clean help

build: ## build ./holdfast
	go build ./cmd/holdfast

install: ## install holdfast into Go's bin folder
	go install ./cmd/holdfast

test: ## run the tests, skipping those whose tool is missing
	go test -timeout 30m ./...

tools: ## install the tools that tools/ pins; needs npm
	.ci/run tools

lint: tools ## run every check but the tests
	.ci/run lint

api: ## check that the released Go API still holds
	scripts/apidiff.sh

generate: ## rewrite the contract bindings, the command reference and the man pages
	go run ./scripts/bindings
	go test ./cmd/holdfast -run Reference -update

ci: ## run all that CI runs
	.ci/run

compare: ## measure speed, size and gas; ARGS='-restic restic' measures restic too
	go run ./scripts/compare $(ARGS)

release: ## build the archives of VERSION=v1.2.3 in dist/
	scripts/release.sh $(VERSION)

clean: ## remove what build and release made
	rm -rf holdfast dist

help: ## list these tasks
	@awk -F ':.*## ' '/^[a-z]+:/ { printf "%-9s %s\n", $$1, $$2 }' Makefile
