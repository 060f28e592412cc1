import { testModels } from './suite.js'

testModels(1500)
